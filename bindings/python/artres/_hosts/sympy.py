"""SymPy's `Poly`, expressions and elements of `ring`."""

from fractions import Fraction
from typing import Any

import sympy
from sympy.polys.domains.domain import Domain
from sympy.polys.domains.modularinteger import ModularInteger
from sympy.polys.rings import PolyElement, PolyRing

from .._model import (
    INTEGERS,
    RATIONALS,
    Context,
    Exponents,
    Host,
    Reading,
    Source,
    Symbol,
    Writer,
    constant,
    refuse,
)

_UNIT = sympy.Dummy("i")
"""It stands in for I, which SymPy would take for a number."""


def _source(ring: Any) -> Source | None:
    if not isinstance(ring, Domain):
        return None
    if ring.is_FiniteField:
        return Source(int(ring.mod))
    return INTEGERS if ring.is_ZZ else RATIONALS if ring.is_QQ else None


def _arrange(names: list[str]) -> list[str]:
    """Variables in SymPy's own order, and then the compound generators."""
    plain = {v.value: v for v in names if isinstance(v, Symbol) and v.value.is_Symbol}
    first = [plain[v] for v in sympy.Poly(sympy.Add(*plain)).gens] if plain else []
    return [*first, *(name for name in names if name not in first)]


def _terms(source: Source, variables: list[str], terms: Any, main: int) -> Reading:
    values: list[Any]
    if source.is_rational:
        values = [
            Fraction(int(c.numerator), int(c.denominator)) for c in terms.values()
        ]
    else:
        values = list(map(int, terms.values()))
    return Reading(
        source, tuple(variables), values, list(terms), main=main, arrange=_arrange
    )


def _name(generator: Any) -> Symbol:
    if generator.is_Symbol and generator != _UNIT:
        return Symbol(generator)
    value = generator.subs(_UNIT, sympy.I)
    return Symbol(value, frozenset(map(Symbol, value.free_symbols)))


def _expression(value: Any, expression: Any, declared: tuple[Any, ...] = ()) -> Reading:
    if expression.has(sympy.Float, sympy.nan, sympy.zoo, sympy.oo, -sympy.oo):
        refuse(value, "it has a number that is not exact; pass rational coefficients")
    if not expression.is_commutative:
        refuse(value, "its symbols do not commute")
    expression = expression.expand().xreplace({sympy.I: _UNIT})
    found = () if expression.is_Rational else sympy.Poly(expression, expand=False).gens
    if not found and not declared:
        reading = constant(
            INTEGERS if expression.q == 1 else RATIONALS, expression.p, expression.q
        )
        reading.arrange = _arrange
        return reading
    names = [
        *map(Symbol, declared),
        *_arrange([_name(g) for g in found if g not in declared]),
    ]
    by_name = {_name(g): g for g in found}
    f = sympy.Poly(expression, *(by_name.get(v, v.value) for v in names), expand=False)  # type: ignore[attr-defined,call-overload]
    source = _source(f.domain) or refuse(value, f"its coefficients lie in {f.domain}")
    return _terms(source, names, f.as_dict(native=True), 0 if declared else -1)


def _poly(value: Any) -> Reading:
    f = value
    while f.domain.is_PolynomialRing:
        f = f.inject()
    if (source := _source(f.domain)) is not None:
        return _terms(source, list(map(Symbol, f.gens)), f.as_dict(native=True), 0)
    if f.domain.characteristic():
        refuse(value, f"its coefficients lie in {f.domain}")
    return _expression(value, f.as_expr(), value.gens)


def _read(value: Any) -> Reading | list[Any] | None:
    if isinstance(value, sympy.Poly):
        return _poly(value)
    if isinstance(value, PolyElement):
        ring = value.ring
        source = _source(ring.domain) or refuse(
            value, f"its coefficients lie in {ring.domain}"
        )
        reading = _terms(source, list(map(Symbol, ring.symbols)), value, 0)
        reading.arrange = None
        return reading
    if isinstance(value, ModularInteger):
        return constant(Source(int(value.mod)), int(value))
    if isinstance(value, sympy.Tuple | sympy.NDimArray):
        return list(value)
    if isinstance(value, sympy.MatrixBase):
        return list(value) if 1 in value.shape else list(value.tolist())
    return _expression(value, value) if isinstance(value, sympy.Expr) else None


def _check_degrees(context: Context) -> None:
    """A relation among compound generators may make a leading coefficient vanish."""
    variable: Any = context.variables[context.eliminated]
    for reading in context.operands:
        if reading.exponents and variable in reading.variables:
            place = reading.variables.index(variable)
            f = sympy.Poly(reading.origin.as_expr(), variable.value, extension=True)
            if f.degree() != max(row[place] for row in reading.exponents):
                raise ValueError(
                    "a leading coefficient is 0 in disguise; simplify it first"
                )


class _Writer(Writer):
    def __init__(self, context: Context) -> None:
        source = context.source
        origins = [r.origin for r in (context.model, *context.operands)]
        self._model = next(
            (f for f in origins if isinstance(f, sympy.Poly | PolyElement)), origins[0]
        )
        self._domain = sympy.QQ if source.is_rational else sympy.ZZ
        if source.modulus:
            own = getattr(getattr(self._model, "ring", self._model), "domain", None)
            while getattr(own, "is_PolynomialRing", False):
                own = own.domain  # type: ignore[union-attr]
            self._domain = own if _source(own) == source else sympy.GF(source.modulus)
        names = context.variables
        self._symbols = [
            v.value if isinstance(v, Symbol) else sympy.Symbol("x") for v in names
        ]
        self._eliminated = context.eliminated
        self._is_compound = any(getattr(v, "parts", None) is not None for v in names)
        if self._is_compound:
            _check_degrees(context)

    def _number(self, value: int, denominator: int) -> Any:
        return (
            self._domain(value)
            if denominator == 1
            else self._domain(value, denominator)
        )

    def _build(
        self, terms: dict[Exponents, Any], symbols: list[Any], denominator: int
    ) -> Any:
        numbers = {row: self._number(c, denominator) for row, c in terms.items() if c}
        if isinstance(self._model, PolyElement):
            return PolyRing(symbols, self._domain, self._model.ring.order).from_dict(
                numbers
            )
        if not self._is_compound:
            return sympy.Poly.from_dict(numbers, *symbols, domain=self._domain)
        dummies = [sympy.Dummy() for _ in symbols]
        f = sympy.Poly.from_dict(numbers, *dummies, domain=self._domain)
        return f.as_expr(*symbols).expand()

    def element(self, value: Any, denominator: int = 1) -> Any:
        number = self._number(value, denominator)
        return (
            number
            if isinstance(self._model, PolyElement)
            else self._domain.to_sympy(number)
        )

    def polynomial(self, values: list[Any], denominator: int = 1) -> Any:
        f = self._build(
            {(i,): c for i, c in enumerate(values)}, self._symbols, denominator
        )
        return f if isinstance(self._model, sympy.Poly | PolyElement) else f.as_expr()

    def terms(self, terms: dict[Exponents, Any], denominator: int = 1) -> Any:
        i, model = self._eliminated, self._model
        rest = self._symbols[:i] + self._symbols[i + 1 :]
        f = self._build(
            {r[:i] + r[i + 1 :]: c for r, c in terms.items()}, rest, denominator
        )
        if not isinstance(model, sympy.Poly):
            return f if isinstance(model, PolyElement) else f.as_expr()
        if _source(model.domain) is not None and not self._is_compound:
            return f
        # The other symbols belong to the model's domain, and a result there is an expression.
        outer = [symbol for symbol in model.gens if symbol in rest]
        if not outer:
            return (
                f.as_expr().cancel() if model.domain.is_FractionField else f.as_expr()
            )
        try:
            return sympy.Poly(f.as_expr(), *outer, domain=model.domain)
        except (
            sympy.CoercionFailed,
            ValueError,
        ):  # The other operand has a larger one.
            return sympy.Poly(f.as_expr(), *outer)

    def integer(self, value: int) -> Any:
        return sympy.Integer(value)


HOST = Host("SymPy", _read, _source, _Writer)
