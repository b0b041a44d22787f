services:
  semafor:
    build: .
    env_file: .env
    environment:
      # These win over .env, whose values are meant for a bot outside a container.
      SEMAFOR_DATA: /data
      SEMAFOR_HEALTH_PORT: "8080"
      SEMAFOR_HEALTH_HOST: 127.0.0.1
    volumes:
      - data:/data
    restart: unless-stopped
    stop_grace_period: 15s
    init: true
    cap_drop: [ALL]
    logging:
      driver: local

volumes:
  data:
