# The three secrets have no defaults. docs/operations.md shows how to make them.

x-connections: &connections
  DATABASE_URL: postgresql://leaveplan:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres:5432/leaveplan
  REDIS_URL: redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}@redis:6379
  LEAVEPLAN_MIGRATE: "false"
  LEAVEPLAN_LOG_LEVEL: ${LEAVEPLAN_LOG_LEVEL:-info}
  LEAVEPLAN_PUBLIC_URL: ${LEAVEPLAN_PUBLIC_URL:-}
  SMTP_URL: ${SMTP_URL:-}
  LEAVEPLAN_WEBHOOK_URL: ${LEAVEPLAN_WEBHOOK_URL:-}

x-logging: &logging
  driver: json-file
  options: { max-size: 20m, max-file: "3" }

x-leaveplan: &leaveplan
  build: .
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: *logging
  restart: unless-stopped
  stop_grace_period: 15s
  depends_on:
    migrate: { condition: service_completed_successfully }
    redis: { condition: service_healthy }

x-ready: &ready
  test:
    - CMD
    - node
    - -e
    - 'fetch("http://127.0.0.1:8080/readyz").then((answer) => process.exit(answer.ok ? 0 : 1))'
  interval: 10s
  timeout: 5s
  retries: 3
  start_period: 30s

services:
  postgres:
    image: postgres:18
    # A failed statement and its details can quote staff data, so they stay out of the log.
    command: [postgres, -c, max_connections=300, -c, log_min_error_statement=panic, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: leaveplan
      POSTGRES_DB: leaveplan
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes: ["postgres:/var/lib/postgresql"]
    shm_size: 256m
    healthcheck:
      # Over TCP, because the temporary server of the first start already answers on the socket.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, leaveplan]
      interval: 5s
      timeout: 5s
      retries: 12
    logging: *logging
    restart: unless-stopped

  redis:
    image: redis:7
    user: redis
    # The password goes in on standard input, to keep it out of the list of processes.
    command:
      - sh
      - -c
      - |
        exec redis-server - <<END
        appendonly yes
        maxmemory-policy noeviction
        requirepass $$REDISCLI_AUTH
        END
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}
    volumes: ["redis:/data"]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 5s
      retries: 12
    logging: *logging
    restart: unless-stopped

  migrate:
    <<: *leaveplan
    command: [migrate]
    environment: *connections
    restart: "no"
    depends_on:
      postgres: { condition: service_healthy }

  api:
    <<: *leaveplan
    command: [api, --host, 0.0.0.0]
    environment:
      <<: *connections
      LEAVEPLAN_API_TOKEN: ${LEAVEPLAN_API_TOKEN:?set LEAVEPLAN_API_TOKEN in .env}
      LEAVEPLAN_ALLOWED_HOSTS: ${LEAVEPLAN_ALLOWED_HOSTS:-}
      LEAVEPLAN_PROXY_HOPS: ${LEAVEPLAN_PROXY_HOPS:-}
      LEAVEPLAN_RETENTION_DAYS: ${LEAVEPLAN_RETENTION_DAYS:-}
      LEAVEPLAN_OIDC_ISSUER: ${LEAVEPLAN_OIDC_ISSUER:-}
      LEAVEPLAN_OIDC_CLIENT_ID: ${LEAVEPLAN_OIDC_CLIENT_ID:-}
      LEAVEPLAN_OIDC_CLIENT_SECRET: ${LEAVEPLAN_OIDC_CLIENT_SECRET:-}
    ports: ["${LEAVEPLAN_PUBLISH:-127.0.0.1:8080}:8080"]
    healthcheck: *ready

  worker:
    <<: *leaveplan
    command: [worker]
    environment:
      <<: *connections
      LEAVEPLAN_THREADS: ${LEAVEPLAN_THREADS:-2}
      LEAVEPLAN_MAIL_FROM: ${LEAVEPLAN_MAIL_FROM:-}
      LEAVEPLAN_WEBHOOK_SECRET: ${LEAVEPLAN_WEBHOOK_SECRET:-}
      LEAVEPLAN_WORKER_HEALTH_PORT: "8080"
    deploy:
      replicas: ${LEAVEPLAN_WORKERS:-2}
    healthcheck: *ready

volumes:
  postgres:
  redis:
