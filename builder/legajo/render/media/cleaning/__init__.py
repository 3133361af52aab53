"""Takes out of a PDF or a recording whatever it says about itself, or refuses to.

PDFs are rewritten with pikepdf. Recordings have a small cleaner for each container, because no
library suits an MIT installer: mutagen is GPL, and PyAV's wheels bundle x264 and x265, which are
too. Each cleaner lists what a player needs, and keeps that alone. None decodes sound or pictures.

Start at `pdf.py` or `recordings.py`. What is not understood raises `CannotClean`.
"""
