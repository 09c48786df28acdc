<TargetEndpoint name="default">
  <HTTPTargetConnection>
    <LoadBalancer>
      <Server name="shop-east"/>
      <Server name="shop-west"/>
    </LoadBalancer>
    <Path>/v1</Path>
  </HTTPTargetConnection>
</TargetEndpoint>
