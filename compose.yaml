# Dashbot on PostgreSQL. This file is untested: no container engine has run it. See docs/deploying.md.
name: dashbot

services:
  dashbot:
    build: .
    init: true
    restart: unless-stopped
    # For a TLS proxy on this machine.
    ports: ["127.0.0.1:7878:7878"]
    depends_on:
      db: {condition: service_healthy}
    env_file: .env
    environment:
      DASHBOT_DB: "postgresql://dashbot:${POSTGRES_PASSWORD}@db/dashbot"
      DASHBOT_SECRET_KEY: "${DASHBOT_SECRET_KEY:?Put it in .env, as docs/deploying.md shows}"
      # Keeps sends from the database and the host's network. The container's own loopback serves the sample.
      DASHBOT_ALLOW_HOSTS: "${DASHBOT_ALLOW_HOSTS:-public,localhost}"

  db:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: dashbot
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?Put it in .env, as docs/deploying.md shows}"
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP, since the image's first start answers on its socket before it is ready.
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "dashbot"]
      interval: 2s
      retries: 30

volumes:
  database:
