#import "look.typ": accent, brand, data, muted, rule

#let title-page = page(
  header: none,
  footer: none,
  margin: (left: 38mm, right: 28mm, y: 30mm),
  background: place(left, rect(width: 12mm, height: 100%, fill: brand)),
  {
    if data.has_logo {
      block(below: 6mm, image("logo.png", height: 15mm, fit: "contain", alt: data.archive))
    }
    par(text(15pt, smallcaps(data.archive)))
    v(2fr)
    par(text(11pt, fill: accent, tracking: 0.06em, upper(data.labels.finding_aid)))
    show title: set text(if data.title.len() > 110 { 19pt } else { 30pt }, weight: "regular")
    show title: set par(leading: 0.45em)
    show title: set block(above: 7mm, below: 8mm)
    title(data.cover_title)
    for line in (data.date, data.extent, data.reference, data.volume) {
      if line != "" { par(text(14pt, fill: muted, line)) }
    }
    v(3fr)
    set text(9.5pt, fill: muted)
    if data.contact != () or data.url != "" { line(length: 100%, stroke: rule) }
    if data.contact != () { par(data.contact.join(" · ")) }
    if data.url != "" { par(data.labels.url + ":" + linebreak() + link(data.url)) }
  },
)
