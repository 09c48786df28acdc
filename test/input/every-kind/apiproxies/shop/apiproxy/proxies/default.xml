<ProxyEndpoint name="default">
  <PreFlow>
    <Request><Step><Name>EV-Order</Name></Step></Request>
  </PreFlow>
  <PostClientFlow>
    <Response><Step><Name>ML-Done</Name></Step></Response>
  </PostClientFlow>
  <HTTPProxyConnection><BasePath>/shop/*</BasePath></HTTPProxyConnection>
  <RouteRule name="large">
    <Condition>total > 10</Condition>
    <URL>http://[::1]:9000/large</URL>
  </RouteRule>
  <RouteRule name="default"><TargetEndpoint>default</TargetEndpoint></RouteRule>
</ProxyEndpoint>
