# A library's catalogue: it bounds page sizes, wraps lists, and hides the backend's own errors.
basepath: /library
target:
  uri: https://catalogue.example.com/api

policies:
  - FlowCallout:
      .name: FC-Reference
      Parameters: [{ Parameter: { .name: prefix, .value: lib } }]
      SharedFlowBundle: reference
  - AssignMessage:
      .name: AM-Defaults
      AssignVariable: { Name: limit, Ref: request.queryparam.limit, Value: 20 }
  - RaiseFault:
      .name: RF-Limit
      FaultResponse:
        Set:
          StatusCode: 400
          Payload: { .contentType: application/json, .@: '{"error": "limit must be from 1 to 100"}' }
  - AssignMessage:
      .name: AM-Page
      Remove:
        QueryParams: [{ QueryParam: { .name: limit } }]
      Set:
        QueryParams: [{ QueryParam: { .name: pageSize, .@: "{limit}" } }]
  - AssignMessage:
      .name: AM-Wrap
      Set:
        Payload: { .contentType: application/json, .@: '{"limit": {limit}, "books": {response.content}}' }
  - AssignMessage:
      .name: AM-Hide
      AssignTo: { .createNew: true }
      Set:
        StatusCode: 502
        Payload:
          { .contentType: application/json, .@: '{"error": "try later", "reference": "{escapeJSON(reference)}"}' }
  - MessageLogging:
      .name: ML-Done
      Syslog: { Message: "{reference} {request.verb} {request.path} {message.status.code}" }

pre_flow:
  Request:
    - Step: { Name: FC-Reference }

operations:
  - id: list-books
    http_match: [{ path_template: /books, method: GET }]
    flow:
      Request:
        - Step: { Name: AM-Defaults }
        - Step: { Name: RF-Limit, Condition: 'limit Not JavaRegex "[1-9][0-9]?|100"' }
        - Step: { Name: AM-Page }
      Response:
        - Step: { Name: AM-Wrap }
  - id: get-book
    http_match: [{ path_template: "/books/{id}", method: GET }]

fault_rules:
  - FaultRule: { .name: backend, Condition: error.status.code >= 500, Step: { Name: AM-Hide } }

post_client_flow:
  Response:
    - Step: { Name: ML-Done }
