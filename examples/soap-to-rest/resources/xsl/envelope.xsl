<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="sku"/>

  <xsl:template match="/">
    <soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/">
      <soap:Body>
        <GetStock xmlns="urn:example:inventory">
          <Sku><xsl:value-of select="$sku"/></Sku>
        </GetStock>
      </soap:Body>
    </soap:Envelope>
  </xsl:template>
</xsl:stylesheet>
