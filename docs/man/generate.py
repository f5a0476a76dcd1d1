"""Make the manual pages from the header comments: generate.py OUTPUT VERSION HEADER...

doxygen2man writes a page for each function. It knows no constants, so those, a page for each topic
and daycalc(3) are put together here from the same XML.
The first two headers are daycalc.h and base.h.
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
DATE = "2026-12-25"  # fixed, so that builds are reproducible
DOCS = Path(__file__).resolve().parents[1]
# A parameter names its constants by their prefix, apart from these.
IMPLIED = {
    "epoch": "DAYCALC_EPOCH_",
    "weekday": "DAYCALC_MONDAY",
    "first_weekday": "DAYCALC_MONDAY",
}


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


def enumerators(enum: Element) -> list[str]:
    lines = []
    for value in enum.iterfind("enumvalue"):
        number = value.findtext("initializer", "").replace("-", r"\-")
        lines += [".TP", rf"\fB{value.findtext('name')}\fP {number}", describe(value)]
    return lines


def constant_section(function: Element, enums: list[Element]) -> str:
    prefixes: list[str] = []
    for item in function.iterfind(".//parameterlist[@kind='param']/parameteritem"):
        prefixes += re.findall(r"DAYCALC_(?!NO_DAY|E_)\w+", "".join(item.itertext()))
        prefixes += filter(None, [IMPLIED.get(item.findtext(".//parametername", ""))])
    lines = []
    for enum in enums:
        if any(
            str(name.text).startswith(tuple(prefixes)) for name in enum.iterfind("enumvalue/name")
        ):
            lines += [".PP", describe(enum), *enumerators(enum)]
    return "\n".join([".SH CONSTANTS", *lines, ""]) if lines else ""


def topic_page(file: Element) -> str:
    return "daycalc-" + file.findtext("compoundname", "").removesuffix(".h")


def write_function_pages(
    xml: Path, file: Element, enums: list[Element], output: Path, package: str
) -> None:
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
        text += f"{constant_section(function, enums)}.SH VERSIONS\nSince {since}.\n.SH SEE ALSO\n"
        text += f".BR {topic_page(file)} (3)\nhas an example, and\n.BR daycalc (3)\n"
        text += "the rules and statuses that all functions share.\n"
        page.write_text(text, encoding="utf-8")


def topic_section(file: Element) -> list[str]:
    lines = []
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
        lines += enumerators(member)
    return lines


def example_section(file: Element) -> list[str]:
    """Of the manual's programs, which the tests run, take the one that most keeps to the topic."""
    own = {name.text for name in file.iterfind(".//memberdef[@kind='function']/name")}
    snippet = re.compile(r"^```c\n(.*?)^```\n\n```text\n(.*?)^```", re.S | re.M)
    pages = (page.read_text(encoding="utf-8") for page in sorted(DOCS.glob("*.md")))
    examples = [example for page in pages for example in snippet.findall(page)]
    examples.append(((DOCS / "examples" / "with_arrow.c").read_text(encoding="utf-8"), ""))

    def share(example: tuple[str, str]) -> float:
        called = set(re.findall(r"(daycalc_\w+)\(", example[0]))
        return len(called & own) ** 2 / len(called)

    best = max(examples, key=share)
    if share(best) == 0:
        sys.exit(f"{file.findtext('compoundname')} has no example")
    code, shown = (text.replace("\\", r"\e").replace("-", r"\-").rstrip() for text in best)
    lines = [".SH EXAMPLES", ".EX", code, ".EE"]
    return lines + [
        ".PP",
        "As the body of main(), that prints:",
        ".PP",
        ".EX",
        shown,
        ".EE",
    ] * bool(shown)


def write_page(path: Path, package: str, file: Element, header: str, body: list[str]) -> None:
    lines = [f'.TH {path.stem.upper()} 3 {DATE} "{package}" "{TITLE}"', ".nh", ".ad l", ".SH NAME"]
    lines += [rf"{path.stem} \- {paragraphs(file, 'brief')[0]}"]
    lines += [".SH SYNOPSIS", f".B #include <{header}>", ".SH DESCRIPTION", *body]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def main() -> None:
    output = Path(sys.argv[1])
    package = f"libdaycalc {sys.argv[2]}"
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        xmls = run_doxygen([Path(name) for name in sys.argv[3:]], Path(scratch))
        overview, *topics = (ElementTree.parse(xml).getroot()[0] for xml in xmls)
        enums = [enum for topic in topics for enum in topic.iterfind(".//memberdef[@kind='enum']")]
        index = ["\n.PP\n".join(paragraphs(overview, "detailed")), ".SH TOPICS"]
        for xml, topic in zip(xmls[1:], topics):
            write_function_pages(xml, topic, enums, output, package)
            body = (
                topic_section(topic)[1:]
                + example_section(topic)
                + [".SH SEE ALSO", ".BR daycalc (3)"]
            )
            header = f"daycalc/{topic.findtext('compoundname')}"
            write_page(output / f"{topic_page(topic)}.3", package, topic, header, body)
            index += [".TP", f".BR {topic_page(topic)} (3)", *paragraphs(topic, "brief")]
    index += [".SH RULES", *topic_section(topics[0])[1:]]
    write_page(output / "daycalc.3", package, overview, "daycalc.h", index)


if __name__ == "__main__":
    main()
