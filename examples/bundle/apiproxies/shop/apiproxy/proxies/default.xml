<ProxyEndpoint name="default">
  <Flows>
    <Flow name="ping">
      <Condition>proxy.pathsuffix MatchesPath "/ping"</Condition>
      <Response>
        <Step><Name>AM-Pong</Name></Step>
      </Response>
    </Flow>
  </Flows>
  <HTTPProxyConnection>
    <BasePath>/shop</BasePath>
  </HTTPProxyConnection>
  <RouteRule name="no-backend">
    <Condition>proxy.pathsuffix MatchesPath "/ping"</Condition>
  </RouteRule>
  <RouteRule name="default">
    <TargetEndpoint>default</TargetEndpoint>
  </RouteRule>
</ProxyEndpoint>
