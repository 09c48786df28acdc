basepath: /catalog/v1
target:
  uri: https://catalog.example.com
consumer_authorization:
  locations: [{ header: x-api-key }, { query: apikey }]
# The backend has no use for the key.
http_request_transforms:
  headers: { remove: [x-api-key] }
  query: { remove: [apikey] }
