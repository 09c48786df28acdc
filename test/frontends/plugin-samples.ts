// The samples in the README of spec2proxy's Apigee policies plugin (Apache-2.0), as printed.

export const POLICIES = `x-Apigee-Policies:
  - FlowCallout:
      .name: FC-Callout
      DisplayName: FC-Callout
      SharedFlowBundle: SharedFlowName
`;

export const PRE_FLOW = `x-Apigee-PreFlow:
  Request:
    - Step:
        Condition: true
        Name: FC-Callout
  Response:
    - Step:
        Condition: true
        Name: FC-Callout
`;

export const POST_FLOW = `x-Apigee-PostFlow:
  Request:
    - Step:
        Condition: true
        Name: FC-Callout
  Response:
    - Step:
        Condition: true
        Name: FC-Callout
`;

export const POST_CLIENT_FLOW = `x-Apigee-PostClientFlow:
  Response:
    - Step:
        Condition: true
        Name: FC-Callout
`;

export const SEPARATE_FILES = `x-Apigee-Policies: 
  $ref: "./apigee-config.yaml#/Policies"

x-Apigee-PreFlow:
  $ref: "./apigee-config.yaml#/PreFlow"

x-Apigee-PostFlow:
  $ref: "./apigee-config.yaml#/PostFlow"
`;

export const FLOW_CALLOUT_YAML = `FlowCallout:
  .async: false
  .name: FC-Callout
  .enabled: true
  .continueOnError: true
  DisplayName: FC-Callout
  SharedFlowBundle: SharedFlowName
  Parameters:
    - Parameter:
        .name: param1
        .value: Literal
    - Parameter:
        .name: param2
        .ref: request.content
`;

export const FLOW_CALLOUT_XML = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<FlowCallout async="false" continueOnError="true" enabled="true" name="FC-Callout" >
  <DisplayName>FC-Callout</DisplayName>
  <Parameters>
    <Parameter name="param1" value="Literal" ></Parameter>
    <Parameter name="param2" ref="request.content" ></Parameter>
  </Parameters>
  <SharedFlowBundle>SharedFlowName</SharedFlowBundle>
</FlowCallout>
`;

export const RAISE_FAULT_YAML = `RaiseFault:
  .async: false
  .name: RF-Example
  .enabled: true
  .continueOnError: true
  DisplayName: RF-Example
  IgnoreUnresolvedVariables: true
  ShortFaultReason: false
  FaultResponse:
    - AssignVariable:
        Name: flow.var
        Value: 123
    - Add:
        Headers:
          - Header:
              .name: user-agent
              .@: example
    - Copy:
        .source: request
        Headers:
          - Header:
              .name: header-name
        StatusCode: 304
    - Remove:
        Headers:
          - Header:
              .name: sample-header
    - Set:
        Headers:
          - Header:
              .name: user-agent
              .@: "{request.header.user-agent}"
        Payload:
          .contentType: application/json
          .@: '{"name":"foo", "type":"bar"}'
    - Set:
        ReasonPhrase: Server Error
        StatusCode: 500
`;

export const RAISE_FAULT_XML = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<RaiseFault async="false" continueOnError="true" enabled="true" name="RF-Example" >
    <DisplayName>RF-Example</DisplayName>
    <FaultResponse>
        <AssignVariable >
            <Name>flow.var</Name>
            <Value>123</Value>
        </AssignVariable>
        <Add >
            <Headers>
                <Header name="user-agent" >example</Header>
            </Headers>
        </Add>
        <Copy source="request" >
            <Headers>
                <Header name="header-name" ></Header>
            </Headers>
            <StatusCode>304</StatusCode>
        </Copy>
        <Remove >
            <Headers>
                <Header name="sample-header" ></Header>
            </Headers>
        </Remove>
        <Set >
            <Headers>
                <Header name="user-agent" >{request.header.user-agent}</Header>
            </Headers>
            <Payload contentType="application/json" >{"name":"foo", "type":"bar"}</Payload>
        </Set>
        <Set >
            <ReasonPhrase>Server Error</ReasonPhrase>
            <StatusCode>500</StatusCode>
        </Set>
    </FaultResponse>
    <IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
    <ShortFaultReason>false</ShortFaultReason>
</RaiseFault>
`;
