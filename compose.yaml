services:
  # Without a token this stops `docker compose up` with the remedy, rather than leave the bot restarting for ever.
  settings:
    build: .
    env_file: .env
    command: [serve, --check]
    network_mode: none
    cap_drop: [ALL]

  semafor:
    build: .
    command: [serve]
    depends_on:
      settings:
        condition: service_completed_successfully
    env_file: .env
    environment:
      # These win over .env, whose values are meant for a bot outside a container.
      SEMAFOR_DATA: /data
      SEMAFOR_MODELS: /models
      SEMAFOR_HEALTH_PORT: "8080"
      SEMAFOR_HEALTH_HOST: 127.0.0.1
    volumes:
      - data:/data
      - models:/models
    restart: unless-stopped
    stop_grace_period: 15s
    init: true
    cap_drop: [ALL]
    logging:
      driver: local

volumes:
  data:
  models:
