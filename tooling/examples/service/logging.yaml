version: 1

filters:
  secrets:
    (): "@log/core.RedactFilter"
    preset: secrets

formatters:
  pretty:
    (): "@log/core.PrettyFormatter"
  json:
    (): "@log/core.JsonFormatter"

handlers:
  console:
    class: logging.StreamHandler
    stream: ext://sys.stdout
    formatter: pretty
  file:
    class: logging.FileHandler
    filename: env://LOG_FILE
    mode: w
    formatter: json

# DEBUG lines, but only in one customer's requests.
levelRules:
  - { logger: shop, level: DEBUG, where: { tenant: acme } }

root:
  level: INFO
  handlers: [console, file]
  filters: [secrets]
