<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="/menu">
    <carte titre="Entrées {@day}">
      <xsl:for-each select="dish[@price &lt; 20]">
        <xsl:sort select="name"/>
        <plat><xsl:value-of select="concat(name, ' à ', format-number(@price, '0.00'))"/></plat>
      </xsl:for-each>
    </carte>
  </xsl:template>
</xsl:stylesheet>
