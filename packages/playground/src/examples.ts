export const EXAMPLES: Record<string, string> = {
  "A tour": `#| The area of a shape, by its dimensions.
multi area(Real $radius --> Real) is export { π * $radius² }
multi area(Real $w, Real $h --> Real) is export { $w * $h }

say area(2).round(0.01);
say area(1.5, 4);

# Decimals are exact, and integers have no limit.
say 0.1 + 0.2 == 0.3;
say [*] 1..25;

# Lists can be endless.
my @fibonacci = 1, 1, * + * ... *;
say @fibonacci[^10];
say (1..*).grep(&is-prime).head(8);

my %count = "the cat and the hat".words.Bag;
for %count.sort({ -.value, .key }) -> (:$key, :$value) {
    say "$key: { '#' x $value }";
}
`,
  Grammar: `grammar Sum is export {
    rule  TOP     { <product>+ % '+' }
    rule  product { <factor> + % '*' }
    rule  factor  { <number> | '(' <TOP> ')' }
    token number  { \\d+ ['.' \\d+]? }
}

class Evaluate {
    method TOP($/)     { make [+] $<product>».made }
    method product($/) { make [*] $<factor>».made }
    method factor($/)  { make $<number> ?? +$<number> !! $<TOP>.made }
}

for '1 + 2 * 3', '(0.1 + 0.2) * 10' -> $text {
    say "$text = ", Sum.parse($text, actions => Evaluate).made;
}
`,
  Classes: `role Shape {
    method area(--> Real) { ... }
    method describe(--> Str) { "{self.^name} of area {self.area}" }
}

class Square does Shape is export {
    has Real $.side is required;
    method area(--> Real) { $!side² }
}

class Triangle does Shape is export {
    has Real ($.base, $.height);
    method area(--> Real) { $!base * $!height / 2 }
}

say .describe for Square.new(:side(3)), Triangle.new(:base(3), :height(5));
`,
  Concurrency: `my $ticks = Supply.interval(0.3).head(5);

react {
    whenever $ticks -> $n {
        say "tick $n";
    }
    whenever start { (1..100).sum } -> $sum {
        say "the sum is $sum";
    }
}
say "done";
`,
};
