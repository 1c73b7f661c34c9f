"""The one way to say no."""

from station.wording import Labelled, tr


class Refusal(Exception):
    """A stable code, the article, and a sentence that tells the user what to do.

    `field` names the input at fault, so that a form can show the sentence beside it.
    """

    def __init__(self, code: str, template: str, /, *, article: str = "", field: str = "", **values: object):
        self.code = code
        self.article = article
        self.field = field
        self.template = template
        self.values = values
        french = {name: v.label if isinstance(v, Labelled) else v for name, v in values.items()}
        self.message = template.format(**french)
        super().__init__(self.message)

    def shown(self) -> str:
        """The sentence in the user's language, with its article."""
        values = {name: tr(v.label) if isinstance(v, Labelled) else v for name, v in self.values.items()}
        return tr(self.template, **values) + cited(self.article)


def cited(article: str) -> str:
    return f" (art. {article})" if article else ""
