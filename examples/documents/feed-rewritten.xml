<?xml version='1.0' encoding='US-ASCII'?>
<feed xmlns='http://www.w3.org/2005/Atom' xml:lang='en'>
  <title>Harbour notices</title>
  <id>urn:example:harbour</id>
  <updated>2026-03-02T09:00:00Z</updated>
  <author><name>Harbour office</name></author>
  <link href='https://example.org/notices.atom' type='application/atom+xml' rel='self'></link>
  <entry>
    <title>Dredging at berths 4 &#38; 5</title>
    <id>urn:example:harbour:118</id>
    <updated>2026-03-02T09:00:00Z</updated>
    <link href='https://example.org/notices/118' rel='alternate'></link>
    <summary>Both berths are closed 9&#x2013;13 March.</summary>
  </entry>
  <entry>
    <title>The pier caf&#233; reopens</title>
    <id>urn:example:harbour:117</id>
    <updated>2026-02-20T14:30:00Z</updated>
    <link href='https://example.org/notices/117' rel='alternate'></link>
    <summary>Open daily from 7:00.</summary>
  </entry>
</feed>
