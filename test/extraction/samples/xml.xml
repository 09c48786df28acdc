<ExtractVariables name="ExtractVariables-4">
<Source>response</Source>
<XMLPayload>
<Namespaces>
<Namespace prefix="dir">urn:43BFF88D-D204-4427-B6BA-140AF393142F</Namespace>
</Namespaces>
<Variable name="travelmode" type="string">
<XPath>/dir:Directions/dir:route/dir:leg/dir:step/@mode</XPath>
</Variable>
<Variable name="duration" type="string">
<XPath>/dir:Directions/dir:route/dir:leg/dir:step/dir:duration/dir:value</XPath>
</Variable>
<Variable name="timeunit" type="string">
<XPath>/dir:Directions/dir:route/dir:leg/dir:step/dir:duration/dir:text</XPath>
</Variable></XMLPayload>
<VariablePrefix>directionsresponse</VariablePrefix>
</ExtractVariables>
