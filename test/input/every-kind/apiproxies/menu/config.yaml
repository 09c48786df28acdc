basepath: /café
target:
  uri: https://{{propertyset.params.host}}/v1
  timeout: 400s
cors:
  allow_origins: ["https://app.example.test"]
  allow_origins_regexes: ['https://[a-z]+\.example\.test']
  allow_methods: [GET, POST]
  allow_headers: [x-key]
  expose_headers: [x-dish]
  max_age: 1h
  allow_credentials: true
policies:
  - XSL: { .name: XSL-Menu, ResourceURL: "xsl://menu.xsl" }
operations:
  - id: native
    http_match:
      - { method: GET, path_template: "/dishes/{id}/{rest=**}" }
    http_request_transforms:
      path: /plats/{path.id}/{path.rest}
      headers:
        add:
          - { name: x-dish, value: "{{propertyset.params.dish}}" }
        remove: [x-debug]
  - id: scripted
    http_match:
      - path_template: /search
    target: &kitchen
      target_server_id: kitchen
      service_account_authentication:
        access_token: { scopes: [cook] }
    consumer_authorization:
      locations:
        - header: x-key
          transformation: { template: "Key {k}", substitution: "{k}" }
        - query: key
    http_request_transforms:
      query:
        add:
          - { name: q, value: "crème {query.q}", append: true }
        remove: ["utm_*"]
  - id: signed
    http_match:
      - { method: POST, path_template: /orders }
    target:
      <<: *kitchen
      service_account_authentication:
        id_token: { audience: kitchen, include_email: true }
    authentication:
      any:
        - jwt:
            id: staff
            issuer: https://id.example.test
            audiences: [menu]
            remote_jwks: { uri: "https://id.example.test/keys", cache_duration: 300s }
            forward_payload_header: x-claims
        - jwt:
            id: guest
            remote_jwks: { uri: "https://guests.example.test/keys" }
            locations: [{ query: token }]
    flow:
      Response:
        - Step: { Name: XSL-Menu, Condition: response.status.code = 200 }
