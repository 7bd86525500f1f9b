"""Long work, run by Celery.

The database is the truth about a job, and a message is only a nudge to run it. So a message may be lost
or come twice, and a worker may die: the `keeper` notices, and `running` sees to the rest.
"""
