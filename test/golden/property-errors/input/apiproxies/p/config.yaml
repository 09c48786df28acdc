basepath: /{{propertyset.params.base}}
target:
  uri: https://{{propertyset.params.host}}
operations:
  - id: missing
    http_match: [{path_template: "/{{propertyset.params.pth}}"}]
  - id: many
    http_match: [{path_template: "/{{propertyset.params.path}}/{{propertyset.params.path}}/{{propertyset.params.path}}/{{propertyset.params.path}}"}]
