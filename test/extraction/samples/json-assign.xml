<AssignMessage async="false" continueOnError="false" enabled="true" name="GetURIPath">
<DisplayName>GetJSONVar</DisplayName>
<Add>
<Headers>
<Header name="latitude">{geocoderesponse.latitude}</Header>
</Headers></Add>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="false" transport="http" type="response"/>
</AssignMessage>
