<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="en">
  <title>Harbour notices</title>
  <id>urn:example:harbour</id>
  <updated>2026-03-02T09:00:00Z</updated>
  <author><name>Harbour office</name></author>
  <link rel="self" type="application/atom+xml" href="https://example.org/notices.atom"/>
  <entry>
    <title>Dredging at berths 4 &amp; 5</title>
    <id>urn:example:harbour:118</id>
    <updated>2026-03-02T09:00:00Z</updated>
    <link rel="alternate" href="https://example.org/notices/118"/>
    <summary>Both berths are closed 9–13 March.</summary>
  </entry>
  <entry>
    <title>The pier café reopens</title>
    <id>urn:example:harbour:117</id>
    <updated>2026-02-20T14:30:00Z</updated>
    <link rel="alternate" href="https://example.org/notices/117"/>
    <summary>Open daily from 7:00.</summary>
  </entry>
</feed>
