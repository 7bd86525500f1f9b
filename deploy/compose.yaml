# The large set-up on one machine. See docs/deployment.md.
name: repertorium

x-portal: &portal
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  init: true
  env_file: .env
  environment:
    DATABASE_URL: postgresql://repertorium:${POSTGRES_PASSWORD:?set it in deploy/.env}@postgres/repertorium
    OPENSEARCH_URL: http://opensearch:9200
    CELERY_BROKER_URL: redis://redis:6379/0
    REPERTORIUM_INDEX_REPLICAS: "0"
  volumes:
    - data:/data
    - ./incoming:/incoming:ro
  depends_on:
    postgres:
      condition: service_healthy
    opensearch:
      condition: service_started
    redis:
      condition: service_started

services:
  web:
    <<: *portal
    command: [serve, --host, 0.0.0.0, --no-worker]
    ports:
      - 127.0.0.1:8000:8000

  worker:
    <<: *portal
    command: [worker]

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: repertorium
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, repertorium]
      interval: 5s
      retries: 20

  # Without a password, so it publishes no port.
  opensearch:
    image: opensearchproject/opensearch:2
    restart: unless-stopped
    environment:
      discovery.type: single-node
      DISABLE_SECURITY_PLUGIN: "true"
      DISABLE_INSTALL_DEMO_CONFIG: "true"
      OPENSEARCH_JAVA_OPTS: -Xms2g -Xmx2g
    volumes:
      - opensearch:/usr/share/opensearch/data

  # It holds nothing that must survive a restart.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, ""]

volumes:
  data:
  opensearch:
  postgres:
