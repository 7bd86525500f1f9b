# From the project's root: docker build --file deploy/Dockerfile --tag repertorium .
FROM python:3.11-slim

COPY requirements.txt /source/
RUN pip install --no-cache-dir --requirement /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source \
    && useradd --system --home-dir /data repertorium \
    && install --directory --owner repertorium --mode 700 /data

USER repertorium
WORKDIR /data
ENV REPERTORIUM_HOME=/data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["repertorium"]
CMD ["serve", "--host", "0.0.0.0"]
