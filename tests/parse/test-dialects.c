/* Each paste against the same polynomial in the typed language. */
#include "tests/parse/check.h"

static const Case pastes[] = {
  /* PARI/GP */
  { "? f = (x - 1)^2\n%1 = x^2 - 2*x + 1\n?", "(x-1)^2" },
  { "(12:30) gp > u = x - 3;\n(12:31) gp > -u^5 \\\\ a comment", "-(x-3)^5" },
  { "? a = 2\n%1 = 2\n? 1 + 1\n%2 = 2\n? -x^a", "-x^2" },
  { "? print(f)\n-x^3 + 1\ntime = 1,203 ms.\n? \\q\nGoodbye!\n$ ", "1 - x^3" },
  { "? x\n%1 = x\n? quit\n$ gp\n? x^2\n%1 = x^2", "x^2" },
  { "%1 = x^2\n%2 = x^3\n  + 1", "x^3 + 1" },
  { "%6 = (x)->x^2+1", "x^2 + 1" },
  { "\\\\ uses \\alpha\nx = 'x; f = 1.50 E-1*x + 0.E-38;", "0.15x" },
  { "sum(k = 1, 2, x^k) + matdet([x, 1; 1, x])", "2x^2 + x - 1" },
  { "Pol([1, 2, 3]) + Polrev([1, 2, 3], 'x)", "4x^2 + 4x + 4" },
  { "{\nf = x^2\n  + 1;\n}", "x^2 + 1" },
  /* Maxima */
  { "(%i1) display2d:false$\n(%i2) f: x^2\n - 1$", "x^2 - 1" },
  { "(%i1) (%o2) x^2+1\n(%i3) ", "x^2 + 1" },
  { "(%i1) expand(f)\n(%o1) x^2+1", "x^2 + 1" },
  { "(%i1) $$\n 12\n \\,x$$\n(%o1) false", "12x" },
  { "(%i1) rat(f);\n(%o1)/R/ (x^2-1)/2", "(x^2 - 1)/2" },
  { "(%o10) \"x^3-(3*x^2)/2\"", "x^3 - 1.5x^2" },
  { "(%o11) 100\n *x-1.25b-1", "100x - 1/8" },
  { "f(x) := determinant(matrix([x, 1], [1, x]))$", "x^2 - 1" },
  { "$${\\it foo}_{1}^2+{{3\\,{\\it foo}_{1}}\\over{4}}+{{5}\\choose{2}}$$", "x^2 + 3x/4 + 10" },
  /* Python, SymPy and Sage */
  { "import sympy as sp\nx = sp.symbols('x')\nf = (sp.Rational(1, 2)*x**2\n  + S(1)/3)\nprint(f.expand())",
    "x^2/2 + 1/3" },
  { ">>> x = symbols('x')\n>>> f = chebyshevt(2, x)\n>>> f\n2*x**2 - 1", "2x^2 - 1" },
  { ">>> f = (x**2 +\n...      1)\n>>> f", "x^2 + 1" },
  { "In [3]: expand(f)\nOut[3]: x**2 + 1\n\nIn [4]: ", "x^2 + 1" },
  { "def f(t):\n    return pow(t, 3) + Fraction(1, 2)", "x^3 + 1/2" },
  { "S(\"1/3\")*x + Rational('2/3') + 1_000_000", "x/3 + 2/3 + 10^6" },
  { "sympify(\"x_1**2 + x_1\")", "x^2 + x" },
  { "f = lambda t: t**2", "x^2" },
  { "Sum(x**k, (k, 1, 2)).doit()", "x + x^2" },
  { "Poly(lambda_**2 + 1, lambda_, domain='ZZ')", "x^2 + 1" },
  { "sage: R.<z> = QQ[]\nsage: f = z^2 + \\\n....: 1", "x^2 + 1" },
  { "R.<z> = PolynomialRing(QQ, sparse=True); z^2", "x^2" },
  { "x = polygen(QQ); var('x'); x |--> x^2 + 1", "x^2 + 1" },
  { "```python\nx**2 + 1\n```", "x^2 + 1" },
  /* Maple */
  { "> restart; with(LinearAlgebra): u := x - 1:\n> f := u^2\n  + 1:", "(x-1)^2 + 1" },
  { "> u := x - 3;\nf := u^5;", "(x-3)^5" },
  { "> f := expand((x-1)^2);\nf := x^2-2*x+1", "(x-1)^2" },
  { "> lprint(f);\nx^2+12\\\n    34*x", "x^2 + 1234x" },
  { "f := x -> add(x^k, k = 1..2);", "x + x^2" },
  { ".5*x^2-.25e-1", "x^2/2 - 1/40" },
  /* Mathematica */
  { "In[1]:= Expand[(x + 1)^2]\n\nOut[1]= 1 + 2 x + x^2\n\nIn[2]:= ", "(x+1)^2" },
  { "Out[2]//InputForm= \n-1 + 12\\\n \n>    34*x + \n \n>   x^2", "x^2 + 1234x - 1" },
  { "g[a_, b_] := a b (* product *)\ng[x, x + 1] // Expand", "x^2 + x" },
  { "Sum[Binomial[2, k] x^k, {k, 0, 2}] - Det[{{x, 1}, {1, x}}]", "2x + 2" },
  { "1.5*^3 x + 2.5`20. x^2", "1500x + 2.5x^2" },
  { "1 + 2 \\[Alpha]^2", "1 + 2x^2" },
  { "Plus[1, Times[Rational[1, 2], Power[x, 2]]]", "1 + x^2/2" },
  { "1 + x + \n \n>   x^2", "x^2 + x + 1" },
  /* Magma */
  { "> Q := Rationals();\n> P<t> := PolynomialRing(Q); // the ring\n> f := t^2\n> - 1;\n> print f;",
    "x^2 - 1" },
  { "> f;\n$.1^2 + 3*$.1\nTime: 0.010", "x^2 + 3x" },
  /* Singular */
  { "-1/2x12+3x2-x+1", "-x^12/2 + 3x^2 - x + 1" },
  { "x15-1", "x^15 - 1" },
  { "ring r = 0,(x),dp;\npoly f = (x-1)^2*x2;\nf;", "x^2(x-1)^2" },
  { "> f;\nx3+2x2\n> quit;\nAuf Wiedersehen.", "x^3 + 2x^2" },
  { "f2 = x3+2x2", "x^3 + 2x^2" },
  { "c2 = 5; 3c2 x", "15x" },
  /* FLINT */
  { "3  1/2 -2 1", "x^2 - 2x + 1/2" },
  { "1  5", "5" },
  { "4 1 0 0\n2", "2x^3 + 1" },
  { "3 -2 -1 -5", "-5" },
  { "fmpz_poly([1, 2])", "2x + 1" },
  /* LaTeX */
  { "\\[ f(x) = \\tfrac12\\left(x - \\frac 1 3\\right)^{15} \\times 2. \\]", "(x - 1/3)^15" },
  { "% a note\n$P(\\theta) := \\bigl\\{\\theta + 1\\bigr\\}^2\\theta$, % another", "x(x+1)^2" },
  { "\\begin{equation}\\label{eq:1} x^2\\frac{1}{2} + 1\\,000\\,000 \\tag{3}\\end{equation}",
    "x^2/2 + 10^6" },
  { "\\begin{align} u &= x - 1, \\\\[2pt] f &= 2 \\left( u \\right. \\nonumber \\\\ & \\left. {} + 3 \\right) \\end{align}",
    "2x + 4" },
  { "$a_{1} = 12\\allowbreak\n34/\\allowbreak 5$\\\\\n\\begin{align*} f(x) &= a_{1}x \\\\ \\end{align*}\\begin{align*} &\\quad + 7 \\end{align*}",
    "1234x/5 + 7" },
  { "\\sum_{k=0}^3 \\binom{3}{k} (-1)^k x^{3-k} + \\prod\\limits_{j=1}^{2} (x - j)",
    "(x-1)^3 + (x-1)(x-2)" },
  { "\\frac{\\sum_{k=1}^2 x^k}{2}", "(x + x^2)/2" },
  { "\\begin{vmatrix} x & -1 \\\\ 2 & x \\\\ \\end{vmatrix} + \\det\\begin{pmatrix} x & 0 \\\\ 0 & 1 \\end{pmatrix}",
    "x^2 + x + 2" },
  { "f{\\left(x \\right)} = \\mathit{x}^2", "x^2" },
  { "\\mathit{a\\_b}^{2} - \\mathit{a\\_b}", "x^2 - x" },
  { "\\[{{x}^{2}}\\operatorname{-}1\\]", "x^2 - 1" },
  { "{\\displaystyle x^{2}+1}", "x^2 + 1" },
  /* PDF files and web pages */
  { "𝑓(𝑥) = 3(𝑥 – ½)¹⁰ ÷ 2 − 2⁻¹", "1.5(x - 0.5)^10 - 0.5" },
  { "1\u2009000\u2009000\u00A0x\u200B² + x¹\u200B²", "10^6 x^2 + x^12" },
  { "（ｘ＋１）＾２", "(x+1)^2" },
  { "x15 − 45x14 + x.", "x^15 - 45x^14 + x" },
  { "x² +\r 1\r\n", "x^2 + 1" },
  { "x1.^2 + 2.*x1", "x^2 + 2x" },
};

static const Refusal refusals[] = {
  /* Cut short */
  { "x^9 + 3*x^8 + … + 1", "…", "truncated" },
  { "x^9 + \\cdots + 1", "\\cdots", "truncated" },
  { "(%o1)/T/ 1 + x + . . .", ". . .", "truncated" },
  { "%1 = x^2 - 25[+++]", "[+++]", "truncated" },
  { "1 + x + <<5>> + x^7", "<<", "truncated" },
  { "1 + x + «5» + x^7", "«", "truncated" },
  { "x^2 + 123\\\n", "\\", "truncated" },
  { "5  1 2 3", "5", "truncated" },
  { "1 + x + O(x^2)", "O(x^2)", "power series" },
  { "1 + x + O[x]^2", "O[x]", "power series" },
  { "1 + x + O\\left(x^{2}\\right)", "O\\left(x^{2}\\right)", "power series" },
  { "1 + x + \\mathcal{O}(x^2)", "\\mathcal{O}(x^2)", "power series" },
  /* Two-dimensional */
  { "(%i1) f;\n        2\n(%o1)  x  + 1", "2", "two-dimensional" },
  { "(%o1) x\n        2\n(%o2)  x  + x", "2", "two-dimensional" },
  { "(%i1)                10\n(%o1)  (- 9 (t - 2)  ) - 50\n(%i2) ", "10", "two-dimensional" },
  { "(%i1) (%i2)             2\n(%o2)      - 3 x", "2", "two-dimensional" },
  { "(%i1) \n       x\n(%o1)  -\n       2", "-", "two-dimensional" },
  { "      2\n- 3 x1", "2", "two-dimensional" },
  { "(%i3) x/2;\n      x\n(%o3) -\n      2", "-", "two-dimensional" },
  { "x^2\n---\n 3", "---", "two-dimensional" },
  { "x\n─\n2", "─", "two-dimensional" },
  { " 3\nx  + 1", "3", "two-dimensional" },
  { ">>> pprint(f)\n 3\nx  + 1", "3", "two-dimensional" },
  { "> f;\n         3\n   f := x  + 1", "3", "two-dimensional" },
  { "3 2\nx + 5 x", "3 2", "two-dimensional" },
  { "(%o1) x  - 14 x  + 84 x", "x  ", "two-dimensional" },
  /* Other coefficients */
  { "Mod(1, 7)*x", "Mod(1, 7)", "rational" },
  { "Poly(x**2 + 1, x, modulus=7)", "modulus=7", "rational" },
  { "Poly(x**2, x, domain='GF(7)')", "domain='GF(7)'", "rational" },
  { "Poly(x**2, x, y, domain='ZZ')", "y", "one variable" },
  { "R.<x> = GF(7)[]\nx^7", "R.<x> = GF(7)[]", "ring" },
  { "P<x> := PolynomialRing(Integers(4)); x", "P<x> := PolynomialRing(Integers(4))", "ring" },
  { "ring r = 32003,x,dp; x2", "ring r = 32003,x,dp", "ring" },
  { "3 7  1 2 3", "3 7", "residues" },
  { "fmpq_poly([1, 2], 3)", "fmpq_poly([1, 2], 3)", "arguments" },
  { "x^2 \\pmod{7}", "\\pmod", "LaTeX command" },
  { "\\sqrt{2}x", "\\sqrt", "sqrt" },
  { "x^2 % 7", "%", "cannot be part" },
  { "%pi*x", "%", "cannot be part" },
  /* Ambiguous */
  { "x**2 // 2", "//", "comment or an operator" },
  { "x // Sin", "//", "comment or an operator" },
  { "x^2 \\\\ + 1", "\\\\", "comment or a line break" },
  { "3 #1^2 + 1 &", "#", "name" },
  { "2\\frac{1}{2}x", "\\frac", "sum or a product" },
  { "2½x", "2½", "two numbers" },
  { "x² ³", "² ³", "two numbers" },
  { "1 000x", "1 000", "two numbers" },
  { "x^2 + 3x   (2.1)", "(2.1)", "number of an equation" },
  { "\\begin{align} x^2 - \\\\ &- 3x \\end{align}", "-", "both sides" },
  { "x.5", ".", "decimal point" },
  { "x2 + 1", "x2", "variable, or a power" },
  { "x1 + x2", "x2", "more than one variable" },
  { "3*x2 + 5*x3", "x3", "more than one variable" },
  { "3x2y+1", "x2y", "several variables" },
  { "x^{2} + 1\nx^{3}", "x", "second expression" },
  { "$f(x) = u^2, \\quad u = x - 3$", "u", "after it is used" },
  { "$x^2$ $x^3$", "x", "second expression" },
  { ">>> f = x\n>>> f += 1", "=", "missing" },
  { "(%i1) f: x$\n(%i2) % + 1;", "%", "cannot be part" },
  { "\\frac{1}", "}", "argument" },
  { "\\sum_k x^k", "k", "both bounds" },
};

static void
test_pastes (void)
{
  g_auto (fmpq_poly_t) expected;

  fmpq_poly_init (expected);
  for (guint i = 0; i < G_N_ELEMENTS (pastes); i++)
    if (expand (expected, pastes[i].expected))
      assert_expands_to (pastes[i].text, expected);
}

static void
test_refusals (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (refusals); i++)
    assert_refused (&refusals[i]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dialects/pastes", test_pastes);
  g_test_add_func ("/dialects/refusals", test_refusals);
  return g_test_run ();
}
