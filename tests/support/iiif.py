from tests.support.pictures import picture

BASE = "https://example.org/archivo/"


def illustrated(archive, tiles, title="Plaza"):
    """A fonds with one picture under an open licence, and a loose picture."""
    archive.csv(f"""
        Código,Título,Nivel,Alcance y contenido,Condiciones de reproducción
        F,Fondo,fondo,,https://creativecommons.org/licenses/by/4.0/
        F/1,{title},documento,<x>Vista</x>,
        S,Suelta,documento,,
    """)
    archive.write("content/media/F_1.jpg", picture(2051, 1301))
    archive.write("content/media/S.jpg", picture())
    return archive.settings(f"[media]\ntiles = {str(tiles).lower()}")
