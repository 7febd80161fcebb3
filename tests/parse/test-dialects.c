/* Each paste against the same polynomial in the typed language. */
#include "tests/parse/check.h"

#include <string.h>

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
  { "    2  1 12", "12x + 1" },
  { "4  1 0 0\n2", "2x^3 + 1" },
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
  { "{\\displaystyle f(x)=x^{3}-1\\,.}", "x^3 - 1" },
  { "the cubic x 3 − 1 2 {\\displaystyle x^{3}-{\\frac {1}{2}},}", "x^3 - 1/2" },
  { "  \n    x\n      \n  3\n   −\n  1\n  \n{\\displaystyle x^{3}-1}\n  \n.", "x^3 - 1" },
  { "\\frac{\\displaystyle x+1}{\\displaystyle 2}", "(x + 1)/2" },
  { "{\\displaystyle {\\begin{aligned}f(x)&=x^{2}\\\\&+1.\\end{aligned}}}", "x^2 + 1" },
  { "{\\displaystyle x_{1,2}^{2}{\\text{.}}}", "x^2" },
  { "x3−1x3−1", "x^3 - 1" },
  { "−x2+6x\n−x2+6x", "6x - x^2" },
  { "x²−1x2−1", "x^2 - 1" },
  { "(x+1)2(x+1)^2(x+1)2", "(x + 1)^2" },
  { "12x2+1\\frac{1}{2}x^2+121\u200Bx2+1", "x^2/2 + 1" },
  { "(x+1)^2(x+1)^2", "(x + 1)^4" },
  { "x2*x2", "x^2" },
  { "(2x + 12x + 1)", "14x + 1" },
  { "<p>2<i>x</i><sup>10</sup>&nbsp;&minus; &#51;x<sup>2</sup></p>", "2x^10 - 3x^2" },
  { "<math>x^{2} - \\frac{1}{2}</math>", "x^2 - 1/2" },
  { "<math xmlns=\"m\"><semantics><mrow>\n <mfrac><msup><msub><mi>x</mi><mn>1</mn></msub><mn>2</mn></msup><mn>3</mn></mfrac>\n <mo>-</mo><mn>2</mn><mo>&InvisibleTimes;</mo><msub><mi>x</mi><mn>1</mn></msub></mrow><annotation encoding=\"tex\">y</annotation></semantics></math>",
    "x^2/3 - 2x" },
  { "<mo>(</mo><mi>x</mi><mo>+</mo><mn>1</mn><msup><mo>)</mo><mn>2</mn></msup>", "(x + 1)^2" },
  { "x<sup>1</sup><sup>2</sup>", "x^12" },
  { "size -- size", "2x" },
  /* Repeating decimals */
  { "0.(3)x^2 + 2.(142857)x", "x^2/3 + 15x/7" },
  { "1.2\\overline{34}x + 0.\\dot{6}", "611x/495 + 2/3" },
  { "0.16\u0305x + 0.0\u03059\u0305", "x/6 + 1/11" },
  { "0.5(x + 1) + 2.(x)", "2.5x + 0.5" },
  /* Braces and scripts that TeX does not show */
  { "$x^2{+3}{-}x$", "x^2 + 3 - x" },
  { "$x^{2}_{1} + x^3_1 + \\sum^{2}_{k=1} x_1^k$", "x^3 + 2x^2 + x" },
  { "x²₁ + x^3_1 + x₁", "x^3 + x^2 + x" },
  /* NumPy 1.24 */
  { "$x \\mapsto \\text{1.0}\\color{LightGray}{ + \\text{0.0}\\,x} - \\text{(6.0e+20)}\\,x^{2}$",
    "1 - 6*10^20 x^2" },
  { "$x \\mapsto \\text{1.0} + \\text{2.0}\\,\\left(\\text{-1.0} + \\text{0.5}x\\right)$",
    "x - 1" },
  { "1.0 + 0.0·x - (6.0e+20)·x² +\n(1.5e-01)·x³", "1 - 6*10^20 x^2 + 0.15x^3" },
  /* Julia */
  { "julia> p\nPolynomial(1//2 - 3//1*x^2)", "1/2 - 3x^2" },
  { "using Nemo\nR, t = polynomial_ring(QQ, \"t\")\n(1//2)t^2", "x^2/2" },
  /* GAP 4.12, giac 1.9, Macaulay2 1.21, Octave 7 and Qalculate 4.5 */
  { "gap> x:=Indeterminate(Rationals,\"x\");;\ngap> f:=(x-2)^2/2;\n1/2*x^2-2*x+2\ngap> ",
    "(x-2)^2/2" },
  { "gap> x:=X(Rationals,\"x\");;\ngap> f:=(x-2)^3\n> +9;;", "(x-2)^3 + 9" },
  { "gap> f;\n61529\\\n600*x^\\\n9-1", "61529600x^9 - 1" },
  { "// giac\nAdded 0 synonyms\n0>> g(x):=x^2+1\n// Parsing g\n// Success\n// compiling g\n (x)->x^2+1\n// Time 0\n1>> ",
    "x^2 + 1" },
  { "2>> latex(f)\n\"x^{3}-6 x^{2}\"\n// Time 0\n3>> ", "x^3 - 6x^2" },
  { "i1 : R=QQ[x]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : toString f\n\no2 = (1/2)*x^3-4\n\ni3 : ",
    "x^3/2 - 4" },
  { "i1 : R=QQ[x]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : f = x^2 + 1; -- the polynomial",
    "x^2 + 1" },
  { "o1 = x + 1\no1^2", "(x + 1)^2" },
  { "octave:1> g=@(x) x.^3-6*x\ng =\n\n@(x) x .^ 3 - 6 * x\n\noctave:2> ", "x^3 - 6x" },
  { "f = @(t) t.^2 + 1;", "x^2 + 1" },
  { "f = (sym) x^2 + 1", "x^2 + 1" },
  { "> (x-2)^2\n\n  (x − 2)^2 = x^2 − 4x\n              + 4\n\n> ", "(x-2)^2" },
  /* Office programs */
  { "=POWER($A$2;3)-2*A2^2+1E+3", "x^3 - 2x^2 + 1000" },
  { "=B12+1", "x + 1" },
  { "〖(x-2)〗^3+9", "(x-2)^3 + 9" },
  { "\\prod_{i=1}^{2} (x-i) \\cdot \\prod_{i=3}^{4} (x-i)", "(x - 1)(x - 2)(x - 3)(x - 4)" },
  { "\\prod_{i=1}^{2} (x-i) \\, \\sum_{j=0}^{1} x^j + 1", "(x - 1)(x - 2)(x + 1) + 1" },
  { "\\prod_{i=1}^{2} (x-i) \\prod_{j=1}^{i} (x+j)", "(x - 1)(x - 2)(x + 1)^2 (x + 2)" },
  { "\\prod_{i=1}^{2} \\prod_{j=1}^{2} (x+j)", "(x + 1)^2 (x + 2)^2" },
  { "\\sum_{i=1}^{2} x^i \\sum_{j=1}^{2} j", "3x + 3x^2" },
  { "diff(x^5, x$2);", "20x^3" },
  { "y = 2E-05x2 - 0.0031x + 1.2\nR² = 0.99", "0.00002x^2 - 0.0031x + 1.2" },
  { "np.float64(2.5)*x", "2.5x" },
  { "2 × 103 x + 3×10−3 + 1.5 × 10⁻³", "206x + 27.0015" },
  { "T4(x)=8x4−8x2+1", "8x^4 - 8x^2 + 1" },
  { "Φ8(x)=x4+1", "x^4 + 1" },
  { "=A1#^3-2*A1#+1", "x^3 - 2x + 1" },
  { "=ARRAYFORMULA(A2:A^2+3*POW(A2:A,3))", "x^2 + 3x^3" },
  { "=Sheet1!$A$2:$A$10^2+1", "x^2 + 1" },
  { "Phi_(10)(x)=x^4-x^3+x^2-x+1", "x^4 - x^3 + x^2 - x + 1" },
  { "p'(x)=3x^2+1", "3x^2 + 1" },
  { "L_2^{(1)}(x) = \\frac{x^2}{2} - 3x + 3", "x^2/2 - 3x + 3" },
  { "P(G-e,k)=k(k-1)^2", "x(x - 1)^2" },
  { "\\[FormalX]^3 - 2 \\[FormalX]", "x^3 - 2x" },
  { "R2 = 0.5; R2*x + 2^[3]", "x/2 + 8" },
};

/* Each against a text in which a, b and c are the variables in their natural order. */
static const Case in_several_variables[] = {
  { "x2 + y2 - 4x + 6y", "a^2 + b^2 - 4a + 6b" },
  { "3x2y3-xy2+xy", "3a^2*b^3 - a*b^2 + a*b" },
  { "x1x2+x3", "a*b + c" },
  { "x2x3+x2", "a*b + a" },
  { "x²y³ + x₁", "a^2*c^3 + b" },
  { "$\\alpha x_{2}^{2}x_1$", "c*b^2*a" },
  { "\\mathit{size}^2 xy", "a^2*b*c" },
  { "Subscript[x, 1]^2 Subscript[x, 2]", "a^2*b" },
  { "$.1^2*$.2 + $.10", "a^2*b + c" },
  { "\\begin{align*} f(x_{1}, \\ldots, x_{3}) &= x_{1}^2 x_{3} \\end{align*}", "a^2*b" },
  { "y, x = symbols('y x')\nx**2*y + w", "b^2*c + a" },
  { "var('z y x'); x^2*y", "a^2*b" },
  { "R.<y,x> = PolynomialRing(QQ, 2, order='lex')\nx^2*y", "a^2*b" },
  { "P<y,x> := PolynomialRing(Rationals(), 2);\nx^2*y;", "a^2*b" },
  { "R, (y, x) = polynomial_ring(QQ, [\"y\", \"x\"])\nx^2*y", "a^2*b" },
  { "syms y x\nf = x^2*y", "a^2*b" },
  { "i1 : R=QQ[y,x]\n\no1 = R\n\ni2 : toString f\n\no2 = x^2*y", "a^2*b" },
  { "> ring r=0,(y,x),dp;\n> f;\nyx2\n> ", "a^2*b" },
  { "=A1^2*B1", "a^2*b" },
  { "f = @(x,y) x.^2.*y", "a^2*b" },
  { "$(x,y) \\mapsto x^2y$", "a^2*b" },
  { "ring r=0,(x,y),dp; poly f=2*xy+x2y3; f;", "2a*b + a^2*b^3" },
  { "> ring s=0,(x(1..3)),lp;\n> f;\nx(1)^2+2*x(2)", "a^2 + 2b" },
  { "ab, c = symbols('ab c')\nab^2 + c", "a^2 + b" },
  { "x2, x3 = symbols('x2 x3')\nx2+2x3", "a + 2b" },
  { "Poly(y*x**2 + 1, x, domain='ZZ[y]')", "x^12 + 1" },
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
  { "Poly(x**2 + 1, x, modulus=7)", "modulus", "modulo" },
  { "Poly(x**2, x, domain='GF(7)')", "domain='GF(7)'", "rational" },
  { "R.<x> = GF(7)[]\nx^7", "R.<x> = GF(7)[]", "ring" },
  { "P<x> := PolynomialRing(Integers(4)); x", "P<x> := PolynomialRing(Integers(4))", "ring" },
  { "ring r = 32003,x,dp; x2", "ring r = 32003,x,dp", "ring" },
  { "3 7  1 2 3", "3 7", "residues" },
  { "fmpq_poly([1, 2], 3)", "fmpq_poly([1, 2], 3)", "arguments" },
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
  { "x1021 + 1", "x1021", "x_1021 or x^1021" },
  { "x3 + x2 + 1", "x3", "variable, or a power" },
  { "0x10", "x10", "variable, or a power" },
  { "x^2 + 1x^2 + 1", "x^2 + 1", "repeated" },
  { "x−1x−1", "x−1", "repeated" },
  { "-x^2+6x\n-x^2+6x", "-x^2+6x", "repeated" },
  { "0.1(6)x", "0.1(6)", "write (1/6)" },
  { "x^2 + 3x [1]", "[1]", "number of an equation" },
  { "x*[1 -3 -2]", "[1 -3 -2]", "sum or a list" },
  { "x²^3", "²^", "tower" },
  { "2₃x", "₃", "cannot be part" },
  { "2_3x", "_", "subscript" },
  { "2ˣ", "ˣ", "exponent" },
  { "x^2 // Numerator", "//", "comment or an operator" },
  { "7//2*x**2", "//", "comment or an operator" },
  { "=-A1^2+1", "-A1^", "left to right" },
  { "=A1^2^3", "^2^", "left to right" },
  { "x^2 \\text{ for all } x", "\\text{ for", "Words" },
  { "<msqrt><mi>x</mi></msqrt>", "<msqrt>", "MathML" },
  { "<mn>2</mn><mfrac><mn>1</mn><mn>2</mn></mfrac>", "<mfrac>", "sum or a product" },
  { "$\\mathrm{2x+1}^2$", "\\mathrm{2x+1}", "name" },
  { "R = ZZ/7[x]\nx^7", "R = ZZ/7[x]", "ring" },
  { "x := Indeterminate(GF(7));; x^7", "x := Indeterminate(GF(7))", "ring" },
  { "i2 : f\n\n     1 3     2\no2 = -x  - 3x\n     2\n\no2 : R", "3", "two-dimensional" },
  { "x^{2} + 1\nx^{3}", "x", "second expression" },
  { "$f(x) = u^2, \\quad u = x - 3$", "u", "after it is used" },
  { "$x^2$ $x^3$", "x", "second expression" },
  { ">>> f = x\n>>> f += 1", "=", "missing" },
  { "(%i1) f: x$\n(%i2) % + 1;", "%", "cannot be part" },
  { "\\frac{1}", "}", "argument" },
  { "\\sum_k x^k", "k", "both bounds" },
  { "sage: R.<x> = QQ[]\nsage: f = x^2 + 1\nsage: f(x+1)", "f(", "substitution" },
  { "p = x^2 + 1; p(x)", "p(", "substitution" },
  { "poly1d([1, 2, 3])(x + 1)", ")(", "substitution" },
  { "legendre(3)(x)", ")(", "substitution" },
  { "N[Expand[(x - 1)^2]]", "N", "not defined" },
  { "modulus:7$ rat((x+1)^7);", "modulus:7", "ring" },
  { "expand((x + 1)**5, modulus=5)", "modulus", "modulo" },
  { "Expand[(x + 1)^5, Modulus -> 5]", "Modulus", "modulo" },
  { "Poly(x, x, domain='GF(7)[y]')", "domain='GF(7)[y]'", "rational" },
  { "2.5 × 10−3 x^2 + 1", "× 10−3", "power of ten" },
  { "x + 1.5·1012", "·1012", "power of ten" },
  { "1{,}000x", "{,}", "digits without separators" },
  { "(x)_3", "_", "subscript" },
  { "x² + x + 41.[2]", "[2]", "note" },
  { "x<sup>2</sup> + 41<sup>[3]</sup> + x", "[3]", "note" },
  { "\\Phi_{10}(x)=\\Phi_5(-x)", "\\Phi_5", "not" },
  { "P_3(2x - 1)", "P_3", "not defined" },
  { "A000217(n+1) + n^2", "A000217", "not defined" },
  { "y = 2x^2 + 1\nR2 = 0.9987", "R2 = 0.9987", "name to a number" },
  { "D[x^3+y^3,{{x,y}}]", "{{x,y}}", "list" },
};

/* Each text, and a part of the note on it. */
static const Case choices[] = {
  { "4  1 12 -6 1", "FLINT" },
  { "x3-6x2+1", "exponents" },
  { "x^2 + 1\n-x^3 + 2", "joined" },
  { "f = x^2\n + 1\nf^2", "joined" },
  { "(12\nx)", "joined" },
  { "x3−1x3−1", "one copy" },
  { "x 2 {\\displaystyle x^{2}}", "one copy" },
  { "(x−1)(x+2)(x−1)(x+2)", "repeats itself" },
  { "2x + 12x + 1", "repeats itself" },
  { "0.(3)x", "repeating" },
  { "7//2*x", "exact fraction" },
  { "x // size", "comment" },
  { "x^2 -- the square", "comment" },
  { "$x^23$", "TeX raises" },
  { "$2{x+1}$", "Braces" },
  { "\\sum_{k=0}^2 x^k + 1", "to end at" },
  { "1.5b3 x", "power of ten" },
  { "2·5x", "product" },
  { "x : 2", "division" },
  { "3. x^2 + 1", "label" },
  { "? f = x^2\n%1 = x^2\n? poldegree(f)\n%2 = 2", "last output" },
  { "> ring r = 7,x,dp;\n> f;\nx2-3", "another ring" },
  { "u = x - 3; u(x + 1)", "not as a substitution" },
  { "\\prod_{i=1}^{2} (x-i) \\prod_{j=3}^{4} (x-j)", "next sum or product" },
  { "x**2 + 1j", "not a number" },
};

static const char *const plain[] = {
  "x^2 +\n1",
  "u = x - 3\n-u^5",
  "(x + 1)(x + 1)",
  "2·3^5 x",
  "\\frac{x+1}{2} + x^{10}",
  "? f\n%1 = x^2\n? ",
  "{\\displaystyle x^{2}+1}",
  "ring r = 0,x,dp; x2+1",
  "$${{x+1}\\over{2}}$$",
  "f = 3; f(x + 1)",
  "u = x - 3; (u)(x + 1) + u (x - 1)",
};

static char *
read_notes (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (LacExpression) expression = lac_parse (text, NULL, NULL, NULL, &error);
  GString *notes = g_string_new (NULL);

  g_assert_no_error (error);
  for (guint i = 0; i < expression->notes->len; i++)
    g_string_append (notes, expression->notes->pdata[i]);
  return g_string_free (notes, FALSE);
}

static void
test_notes (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    {
      g_autofree char *notes = read_notes (choices[i].text);

      if (strstr (notes, choices[i].expected) == NULL)
        g_test_fail_printf ("%s has the notes “%s”", choices[i].text, notes);
    }
  for (guint i = 0; i < G_N_ELEMENTS (plain); i++)
    {
      g_autofree char *notes = read_notes (plain[i]);

      g_assert_cmpstr (notes, ==, "");
    }
}

static void
test_pastes (void)
{
  assert_cases (pastes, G_N_ELEMENTS (pastes));
}

static void
test_several_variables (void)
{
  assert_cases (in_several_variables, G_N_ELEMENTS (in_several_variables));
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
  g_test_add_func ("/dialects/several-variables", test_several_variables);
  g_test_add_func ("/dialects/refusals", test_refusals);
  g_test_add_func ("/dialects/notes", test_notes);
  return g_test_run ();
}
