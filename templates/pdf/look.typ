// The paper, type and colours of the PDF finding aid.

#let data = json("data.json")

#let paper = "a4" // or "us-letter"
#let fonts = ("Libertinus Serif", ..data.fonts)
#let brand = rgb(data.colour)
#let accent = rgb(data.text_colour) // the same, dark enough to read
#let muted = rgb("#5a534a")
#let rule = 0.4pt + rgb("#bdb4a5")
