<?xml version="1.0" encoding="UTF-8"?>
<!-- Relayed by the gateway -->
<env:Envelope xmlns:env="http://www.w3.org/2003/05/soap-envelope">
  <env:Body>
    <order xmlns="urn:example:orders" id="A-1042" currency="EUR">
      <item sku="ROPE-12">
        <name>Mooring line, 12 mm</name>
        <quantity>4</quantity>
        <price>18.50</price>
      </item>
      <item sku="SHK-08">
        <name><![CDATA[Shackle & pin]]></name>
        <quantity>10</quantity>
        <price>3.20</price>
      </item>
    </order>
  </env:Body>
</env:Envelope>
