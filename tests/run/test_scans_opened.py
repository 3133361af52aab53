import subprocess
import sys

from tests.support.pictures import picture

# Builds, and prints whether it succeeded and the name of each JPEG of the archive that it opened.
WATCHED = """
import os, sys, legajo
opened = set()
def watch(event, arguments):
    if event == "open" and "escaneos" in str(arguments[0]) and str(arguments[0]).endswith(".jpg"):
        opened.add(os.path.basename(arguments[0]))
sys.addaudithook(watch)
print(legajo.build(sys.argv[1])["ok"], *sorted(opened))
"""


def test_a_build_opens_no_unused_scan_and_one_that_fails_opens_none(archive):
    def build():
        command = [sys.executable, "-c", WATCHED, archive.root]
        return subprocess.check_output(command, encoding="utf-8").split()

    archive.settings('pdf = false\n[media]\nfolders = ["escaneos"]')
    archive.write("escaneos/faro.jpg", picture()).write("escaneos/suelto.jpg", picture())
    archive.csv("Título,Archivo digital\nFaro,faro.jpg").records("roto.xml", "<a>")
    assert build() == ["False"]
    (archive.root / "records/roto.xml").unlink()
    assert build() == ["True", "faro.jpg"]
