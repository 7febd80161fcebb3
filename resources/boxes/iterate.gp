\\ A box for Lacuna: a quadratic map, applied 100 times. The result has degree 2^100.
\\
\\     lacuna-cli --box-command 'gp -q -f iterate.gp'

f(x) = for(i = 1, 100, x = x^2 - 2/3*x + 4/9); x;

\\ The coefficients have no value modulo 3.
answer(p, points) = if(p == 3, "error", strjoin([lift(f(Mod(x, p))) | x <- points], " "));

{
  my(requests = fileopen("/dev/stdin"), line, numbers);
  while(line = filereadstr(requests),
    numbers = apply(eval, strsplit(line, " "));
    print(answer(numbers[1], numbers[^1])));
  quit();
}
