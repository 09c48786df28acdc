openapi: 3.0.3
info: { title: Bibliothèque, version: "1" }
servers:
  - url: http://10.0.0.1:8080/library
x-Apigee-Policies:
  - RaiseFault:
      .name: RF-Closed
      FaultResponse:
        Set:
          StatusCode: 423
          Payload: { .contentType: text/plain, .@: "fermé le {timeFormatUTCMs('EEE', system.timestamp)}" }
paths:
  /books/{isbn}.json:
    get:
      operationId: getBook
      x-Apigee-Flow:
        Request:
          - Step: { Name: RF-Closed, Condition: request.header.day ~~ "sat|sun" }
