"""Reads the text of a PDF that Chromium has printed. It knows no other writer's."""

import re
import zlib


def texts_of_pages(pdf):
    objects = dict(re.findall(rb"(\d+) 0 obj\n(.*?)\nendobj", pdf, re.DOTALL))

    def stream(owner, key):
        body = objects[re.search(key + rb" (\d+) 0 R", owner)[1]].partition(b" stream\n")[2]
        return zlib.decompressobj().decompress(body).decode("latin-1")

    def letters(font):
        table = stream(font, b"/ToUnicode").partition("endcodespacerange")[2]
        found = {}
        for first, last, text in re.findall(r"^<(\w+)> (?:<(\w+)> )?<(\w+)>$", table, re.MULTILINE):
            for step in range(int(last or first, 16) - int(first, 16) + 1):
                coded = (int(text, 16) + step).to_bytes(len(text) // 2)
                found[int(first, 16) + step] = coded.decode("utf-16-be")
        return found

    def text_of(page):
        fonts = re.findall(rb"/(F\d+) (\d+) 0 R", page)
        tables, table, text = {name.decode(): letters(objects[n]) for name, n in fonts}, {}, ""
        for font, glyphs in re.findall(r"/(F\d+) [\d.]+ Tf|<(\w+)> Tj", stream(page, b"/Contents")):
            table = tables[font] if font else table
            width = 4 if len(glyphs) % 4 == 0 else 2
            codes = (int(glyphs[at : at + width], 16) for at in range(0, len(glyphs), width))
            text += "".join(table.get(code, "") for code in codes)
        return "".join(text.split()).replace("\ufb01", "fi")

    return [text_of(each) for each in objects.values() if re.match(rb"<</Type /Page\s", each)]
