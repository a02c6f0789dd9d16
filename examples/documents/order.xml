<?xml version="1.0" encoding="UTF-8"?>
<soap:Envelope xmlns:soap="http://www.w3.org/2003/05/soap-envelope">
  <soap:Body>
    <order xmlns="urn:example:orders" id="A-1042" currency="EUR">
      <item sku="ROPE-12">
        <name>Mooring line, 12 mm</name>
        <quantity>4</quantity>
        <price>18.50</price>
      </item>
      <item sku="SHK-08">
        <name>Shackle &amp; pin</name>
        <quantity>10</quantity>
        <price>3.20</price>
      </item>
    </order>
  </soap:Body>
</soap:Envelope>
