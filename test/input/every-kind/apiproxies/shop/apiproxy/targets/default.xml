<TargetEndpoint name="default">
  <HTTPTargetConnection>
    <LoadBalancer>
      <Algorithm>Weighted</Algorithm>
      <Server name="kitchen"><Weight>2</Weight></Server>
      <Server name="bar"><Weight>1</Weight></Server>
      <Server name="cellar"><IsFallback>true</IsFallback></Server>
      <MaxFailures>3</MaxFailures>
      <RetryEnabled>true</RetryEnabled>
    </LoadBalancer>
    <Path>/v2</Path>
  </HTTPTargetConnection>
</TargetEndpoint>
