# LabLedger with its databases and a mail catcher. docs/operations.md explains it.
name: labledger

x-postgres: &postgres
  image: postgres:17
  restart: unless-stopped
  shm_size: 256mb
  environment:
    POSTGRES_DB: labledger
    POSTGRES_USER: labledger
    POSTGRES_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD in docker/.env}
  healthcheck:
    # Over TCP, because the server that the image runs while it sets itself up has only a socket.
    test: [CMD, pg_isready, --host, 127.0.0.1, --username, labledger]
    interval: 2s
    retries: 60

x-settings: &settings
  DB_AUDIT_HOST: ledger
  DB_AUDIT_PORT: "5432"
  DB_AUDIT_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD in docker/.env}
  DB_VIEWS_HOST: views
  DB_VIEWS_PORT: "5432"
  DB_VIEWS_PASSWORD: ${DB_PASSWORD:?Set DB_PASSWORD in docker/.env}
  LABLEDGER_ADMIN_PASSWORD: ${LABLEDGER_ADMIN_PASSWORD:?Set LABLEDGER_ADMIN_PASSWORD in docker/.env}
  LABLEDGER_PUBLIC_URL: ${LABLEDGER_PUBLIC_URL:-http://localhost:8080}
  LABLEDGER_TRUSTED_PROXIES: ${LABLEDGER_TRUSTED_PROXIES:-}
  LABLEDGER_METRICS_TOKEN: ${LABLEDGER_METRICS_TOKEN:-}
  LABLEDGER_ALARM_TO: ${LABLEDGER_ALARM_TO:-operator@lab.example}
  LABLEDGER_SMTP_HOST: mail
  LABLEDGER_SMTP_PORT: "1025"
  LABLEDGER_SMTP_SECURITY: none

x-node: &node
  build:
    context: ..
    dockerfile: docker/Dockerfile
  restart: unless-stopped
  stop_grace_period: 90s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # All nodes share the signing key, the checkpoints, the archives and the exports.
  volumes: ["files:/var/lib/labledger"]
  depends_on:
    ledger: {condition: service_healthy}
    views: {condition: service_healthy}
    mail: {condition: service_started}

services:
  ledger:
    <<: *postgres
    volumes: ["ledger:/var/lib/postgresql/data"]

  views:
    <<: *postgres
    volumes: ["views:/var/lib/postgresql/data"]

  mail:
    image: axllent/mailpit:v1.31.3
    restart: unless-stopped
    ports: ["127.0.0.1:8025:8025"]

  first:
    <<: *node
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *settings
      LABLEDGER_NODE_NAME: first

  second:
    <<: *node
    profiles: [second-node]
    ports: ["127.0.0.1:8081:8080"]
    environment:
      <<: *settings
      LABLEDGER_NODE_NAME: second

  kafka:
    image: apache/kafka:4.1.1
    profiles: [kafka]
    restart: unless-stopped
    ports: ["127.0.0.1:9094:9094"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: NODES://:9092,CONTROLLER://:9093,HOST://:9094
      KAFKA_ADVERTISED_LISTENERS: NODES://kafka:9092,HOST://localhost:9094
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: NODES:PLAINTEXT,CONTROLLER:PLAINTEXT,HOST:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: NODES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data

  # A profile cannot change another service's settings, so the relay has a node of its own.
  relay:
    <<: *node
    profiles: [kafka]
    environment:
      <<: *settings
      LABLEDGER_NODE_NAME: relay
      LABLEDGER_KAFKA_BROKERS: kafka:9092

volumes:
  files:
  ledger:
  views:
  kafka:
