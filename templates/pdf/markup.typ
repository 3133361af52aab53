// Sets a record's text. Strings are shown as they are, and never read as Typst markup.

#import "look.typ": muted, rule

#let inline-tags = (em: emph, strong: strong, u: underline, sup: super, sub: sub, th: strong)

#let show-text(value) = {
  if type(value) == str { return value }
  for part in value {
    if type(part) == str {
      part
    } else if part.tag in inline-tags {
      inline-tags.at(part.tag)(show-text(part.content) + [])
    } else if part.tag == "a" {
      let words = show-text(part.content)
      if part.url == "" { words } else { link(part.url, words) }
    } else if part.tag == "br" {
      linebreak()
    } else if part.tag == "h4" {
      block(sticky: true, strong(show-text(part.content) + []))
    } else if part.tag == "blockquote" {
      quote(block: true, show-text(part.content) + [])
    } else if part.tag in ("ul", "ol") {
      let items = part.items.map(item => show-text(item) + [])
      if part.tag == "ul" { list(..items) } else { enum(..items) }
    } else if part.tag in ("dl", "table") {
      if part.rows == () { continue }
      table(
        columns: if part.tag == "dl" { (1fr, 4fr) } else { part.rows.first().len() },
        stroke: if part.tag == "table" { (y: rule) },
        inset: (left: 0pt, right: 8pt, y: 3pt),
        ..part.rows.join().map(cell => show-text(cell) + []),
      )
    } else if part.tag == "p" {
      parbreak() + show-text(part.content) + parbreak()
    } else {
      show-text(part.content)
    }
  }
}

// The values of one element: names and subjects run on, and notes stand apart.
#let show-values(statement) = {
  let runs-on = statement.element in ("creator", "headings", "language")
  statement.values.map(show-text).join(if runs-on { "; " } else { parbreak() })
}

// Marks the page for the index of names.
#let mention(names) = if names != () [#metadata(names)<names>]
