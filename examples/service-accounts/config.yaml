basepath: /reports/v1
authentication:
  jwt:
    issuer: https://login.example.com
    audiences: [reports]
    remote_jwks: { uri: "https://login.example.com/keys" }
operations:
  - id: render
    http_match: [{ method: POST, path_template: /render }]
    target:
      uri: https://renderer.example.com
      service_account_authentication:
        id_token: { audience: "https://renderer.example.com" }
  - id: download
    http_match: [{ method: GET, path_template: "/files/{name}" }]
    target:
      uri: https://storage.example.com/reports
      service_account_authentication:
        access_token: { scopes: ["https://www.googleapis.com/auth/devstorage.read_only"] }
