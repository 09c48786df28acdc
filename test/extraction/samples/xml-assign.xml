<AssignMessage async="false" continueOnError="false" enabled="true" name="GetURIPath">
<DisplayName>GetXMLVar</DisplayName>
<Add>
<Headers>
<Header name="tmode">{directionsresponse.travelmode}</Header>
</Headers></Add>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="false" transport="http" type="request"/>
</AssignMessage>
