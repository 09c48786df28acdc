Policies:
  - ExtractVariables:
      .name: EV-Loan
      Source: request
      VariablePrefix: loan
      JSONPayload:
        - Variable: { .name: days, .type: integer, JSONPath: $.days }
  - RaiseFault:
      .name: RF-TooLong
      FaultResponse:
        Set:
          StatusCode: 422
          Payload:
            .contentType: application/json
            .@: '{"error": "a loan lasts at most 28 days, not {loan.days}"}'
  - AssignMessage:
      .name: AM-HideServer
      Remove:
        Headers:
          - Header: { .name: x-powered-by }
