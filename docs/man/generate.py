"""Make the manual pages from the header comments: generate.py OUTPUT VERSION HEADER...

doxygen2man writes a page for each function. It has none for constants, so daycalc(3) is put
together here from the same XML. The first header is daycalc.h.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

TITLE = "libdaycalc manual"
DATE = "2026-12-20"  # fixed, so that builds are reproducible


def run_doxygen(headers: list[Path], scratch: Path) -> list[Path]:
    """Give each header's XML file."""
    config = Path(__file__).with_name("Doxyfile").read_text(encoding="utf-8")
    inputs = " ".join(f'"{header}"' for header in headers)
    config += f'INPUT = {inputs}\nOUTPUT_DIRECTORY = "{scratch}"\n'
    subprocess.run(["doxygen", "-"], input=config, text=True, check=True)
    files = [scratch / "xml" / f"{header.stem.replace('_', '__')}_8h.xml" for header in headers]
    for file in files:
        # doxygen2man cuts a description short at the first inline tag.
        text = re.sub(r"</?(computeroutput|ref)\b[^>]*>", "", file.read_text(encoding="utf-8"))
        file.write_text(text, encoding="utf-8")
    return files


def paragraphs(element: Element, *kinds: str) -> list[str]:
    found = (para for kind in kinds for para in element.iterfind(f"{kind}description/para"))
    return [" ".join("".join(para.itertext()).split()).replace("-", r"\-") for para in found]


def describe(element: Element) -> str:
    text = " ".join(paragraphs(element, "brief", "detailed"))
    if not text:  # Doxygen itself lets an enumerator pass
        sys.exit(f"{element.findtext('name')} is not documented")
    return text


def parameter_section(function: Element) -> str:
    lines = []
    for item in function.iterfind(".//parameterlist[@kind='param']/parameteritem"):
        lines += [".TP", f".I {item.findtext('.//parametername')}", *paragraphs(item, "parameter")]
    return "\n".join([".SH PARAMETERS", *lines, ""]) if lines else ""


def write_function_pages(xml: Path, file: Element, output: Path, package: str) -> None:
    options = ["-m", "-p", package, "-H", TITLE, "-D", DATE, "-i", "daycalc/"]
    places = ["-d", str(xml.parent), "-o", str(output), xml.name]
    subprocess.run(["doxygen2man", *options, *places], stdout=subprocess.DEVNULL, check=True)
    for function in file.iterfind(".//memberdef[@kind='function']"):
        page = output / f"{function.findtext('name')}.3"
        # Its ending claims the rights for a company, and it cuts long parameter texts short.
        text = page.read_text(encoding="utf-8").split(".SH SEE ALSO")[0].replace(".RE\n", "")
        text = re.sub(r"^\\fP */\*$.*?\*/\n|\\fR +/\*[^\n]*\*/$", "", text, flags=re.M | re.S)
        text = text.replace(");\n.fi\n", ");\n.fi\n" + parameter_section(function))
        text = re.sub(r"^(\\fB\w+) +\\fP(.+)\n\.PP$", r".TP\n\1\\fP\n\2", text, flags=re.M)
        text = re.sub(r"^\.SH DESCRIPTION\n(\.PP\n)*(?=\.SH|\Z)", "", text, flags=re.M)
        since = function.findtext(".//simplesect[@kind='since']/para", "").strip()
        text += f".SH VERSIONS\nSince {since}.\n.SH SEE ALSO\n.BR daycalc (3)\n"
        text += "has the constants, and the rules and statuses that all functions share.\n"
        page.write_text(text, encoding="utf-8")


def topic_section(file: Element) -> list[str]:
    lines = [f".SH <daycalc/{file.findtext('compoundname')}>"]
    for text in paragraphs(file, "brief", "detailed"):
        lines += [".PP", text]
    for member in file.iterfind(".//memberdef"):
        name = member.findtext("name")
        if member.get("kind") == "function":
            lines += [".TP", f".BR {name} (3)", *paragraphs(member, "brief")]
        elif member.get("kind") == "typedef":
            lines += [".TP", f".B {name}", describe(member)]
        else:
            lines += [".PP", describe(member)]
        for value in member.iterfind("enumvalue"):
            number = value.findtext("initializer", "").replace("-", r"\-")
            lines += [".TP", rf"\fB{value.findtext('name')}\fP {number}", describe(value)]
    return lines


def main() -> None:
    output = Path(sys.argv[1])
    package = f"libdaycalc {sys.argv[2]}"
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        xmls = run_doxygen([Path(name) for name in sys.argv[3:]], Path(scratch))
        overview, *topics = (ElementTree.parse(xml).getroot()[0] for xml in xmls)
        lines = [f'.TH DAYCALC 3 {DATE} "{package}" "{TITLE}"', ".nh", ".ad l", ".SH NAME"]
        lines += [rf"daycalc \- {paragraphs(overview, 'brief')[0]}"]
        lines += [".SH SYNOPSIS", ".B #include <daycalc.h>", ".SH DESCRIPTION"]
        lines += ["\n.PP\n".join(paragraphs(overview, "detailed"))]
        for xml, topic in zip(xmls[1:], topics):
            write_function_pages(xml, topic, output, package)
            lines += topic_section(topic)
    (output / "daycalc.3").write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
