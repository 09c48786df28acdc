<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/" xmlns:inv="urn:example:inventory">
  <xsl:output method="text"/>

  <xsl:template match="/">
    <xsl:variable name="answer" select="soap:Envelope/soap:Body/*[self::inv:Stock or self::soap:Fault]"/>
    <xsl:if test="not($answer)">
      <xsl:message terminate="yes">the answer is neither stock nor a fault</xsl:message>
    </xsl:if>
    <xsl:apply-templates select="$answer[1]"/>
  </xsl:template>

  <xsl:template match="inv:Stock">
    <xsl:text>{"sku":</xsl:text>
    <xsl:call-template name="string"><xsl:with-param name="text" select="@sku"/></xsl:call-template>
    <xsl:text>,"warehouses":[</xsl:text>
    <xsl:for-each select="inv:Warehouse[inv:Quantity > 0]">
      <xsl:sort select="inv:Quantity" data-type="number" order="descending"/>
      <xsl:if test="position() > 1">,</xsl:if>
      <xsl:text>{"name":</xsl:text>
      <xsl:call-template name="string"><xsl:with-param name="text" select="inv:Name"/></xsl:call-template>
      <xsl:value-of select="concat(',&quot;quantity&quot;:', number(inv:Quantity), '}')"/>
    </xsl:for-each>
    <xsl:text>]}</xsl:text>
  </xsl:template>

  <xsl:template match="soap:Fault">
    <xsl:text>{"error":</xsl:text>
    <xsl:call-template name="string"><xsl:with-param name="text" select="faultstring"/></xsl:call-template>
    <xsl:text>}</xsl:text>
  </xsl:template>

  <!-- A JSON string. After normalize-space(), only quotes and backslashes need escaping. -->
  <xsl:template name="string">
    <xsl:param name="text"/>
    <xsl:text>"</xsl:text>
    <xsl:call-template name="escape"><xsl:with-param name="text" select="normalize-space($text)"/></xsl:call-template>
    <xsl:text>"</xsl:text>
  </xsl:template>

  <xsl:template name="escape">
    <xsl:param name="text"/>
    <xsl:variable name="plain" select="substring-before(concat(translate($text, '\', '&quot;'), '&quot;'), '&quot;')"/>
    <xsl:variable name="at" select="string-length($plain) + 1"/>
    <xsl:value-of select="$plain"/>
    <xsl:if test="$plain != $text">
      <xsl:value-of select="concat('\', substring($text, $at, 1))"/>
      <xsl:call-template name="escape"><xsl:with-param name="text" select="substring($text, $at + 1)"/></xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
