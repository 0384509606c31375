// Times NTL on one workload, on one thread, in its fastest type for the field.
// g++ -O2 -std=c++17 ntl_timer.cpp -lntl -lgmp -pthread
#include <NTL/GF2EXFactoring.h>
#include <NTL/GF2XFactoring.h>
#include <NTL/ZZXFactoring.h>
#include <NTL/ZZ_pEXFactoring.h>
#include <NTL/ZZ_pXFactoring.h>
#include <NTL/lzz_pEXFactoring.h>
#include <NTL/lzz_pXFactoring.h>

#include <type_traits>

#include "timer.h"
using namespace NTL;

static ZZ p;
static ZZ number(const std::string& text) { return conv<ZZ>(text.c_str()); }

template <class Poly> Poly digits(ZZ n) {
  Poly f;
  for (long i = 0; n != 0; i++, n /= p) SetCoeff(f, i, conv<typename Poly::coeff_type>(n % p));
  return f;
}

template <class Poly, class Convert> std::vector<Poly> load(const char* path, Convert convert) {
  std::vector<Poly> polys;
  for (auto& words : read_polys(path)) {
    polys.emplace_back();
    for (size_t i = 0; i < words.size(); i++) SetCoeff(polys.back(), i, convert(number(words[i])));
  }
  return polys;
}

template <class Poly, class Modulus> long count_roots(const Poly& f, const ZZ& q) {
  Poly x, power;
  SetX(x);
  Modulus modulus(f);
  if constexpr (std::is_same_v<Poly, GF2EX>) FrobeniusMap(power, modulus);
  else PowerXMod(power, q, modulus);
  return FindRoots(GCD(f, power - x)).length();
}

// Rabin's test by squaring: what an expert would write, as IterIrredTest is far slower on a sparse f.
static bool is_irreducible(const GF2X& f) {
  GF2X x, power;
  SetX(x);
  power = x;
  GF2XModulus modulus(f);
  for (long i = 1; i <= deg(f); i++) {
    SqrMod(power, power, modulus);
    if (i < deg(f) && deg(f) % i == 0 && !IsOne(GCD(f, power - x))) return false;
  }
  return power == x;
}

template <class Poly, class Modulus> void run(const std::string& op, const std::vector<Poly>& polys, const ZZ& q) {
  report([&] {
    long check = 0;
    for (auto& f : polys) {
      if (op == "factor") {
        for (auto& factor : CanZass(f)) check += factor.b * deg(factor.a) * deg(factor.a);
      } else if constexpr (std::is_same_v<Poly, GF2X>) {
        check += is_irreducible(f);
      } else {
        check += op == "roots" ? count_roots<Poly, Modulus>(f, q) : DetIrredTest(f);
      }
    }
    return check;
  });
}

template <class Poly> void lists(const std::string& op, const char* path) {
  using Element = typename Poly::coeff_type;
  std::vector<Vec<Element>> rows;
  for (auto& words : read_polys(path)) {
    rows.emplace_back();
    for (auto& word : words) rows.back().append(conv<Element>(std::stol(word)));
  }
  report([&] {
    Poly f;
    if (op == "recurrence") {
      MinPolySeq(f, rows[0], rows[0].length() / 2);
    } else if constexpr (!std::is_same_v<Poly, GF2X>) {
      if (op == "evaluate") {
        Vec<Element> values = eval(conv<Poly>(rows[1]), rows[0]);
        return fold(values.length(), [&](long i) { return conv<long>(values[i]); });
      }
      interpolate(f, rows[0], rows[1]);
    }
    return fold(deg(f) + 1, [&](long i) { return conv<long>(coeff(f, i)); });
  });
}

static long factor_all(const std::vector<ZZX>& polys) {
  long check = 0;
  for (auto& f : polys) {
    ZZ content;
    vec_pair_ZZX_long factors;
    factor(content, factors, f);
    for (auto& power : factors) check += power.b * deg(power.a) * deg(power.a);
  }
  return check;
}

int main(int, char** argv) {
  std::string op = argv[1];
  p = number(argv[2]);
  ZZ modulus = number(argv[3]);
  const char* path = argv[4];
  if (reads_lists(op) && p == 2) {
    lists<GF2X>(op, path);
  } else if (reads_lists(op) && NumBits(p) > NTL_SP_NBITS) {
    ZZ_p::init(p);
    lists<ZZ_pX>(op, path);
  } else if (reads_lists(op)) {
    zz_p::init(conv<long>(p));
    lists<zz_pX>(op, path);
  } else if (p == 0) {
    auto f = load<ZZX>(path, [](ZZ c) { return c; });
    auto pair = [&](size_t i, size_t j) {
      if (op == "product") return NumBits(coeff(f[i] * f[j], (deg(f[i]) + deg(f[j])) / 2));
      return op == "gcd" ? deg(GCD(f[i], f[j])) : NumBits(resultant(f[i], f[j], 1));
    };
    report([&] { return op == "factor" ? factor_all(f) : sum_over_pairs(f.size(), pair); });
  } else if (op == "factor-modulo-primes") {
    ZZX f = load<ZZX>(path, [](ZZ c) { return c; })[0];
    report(at_each_prime(conv<long>(p), [&](long prime) {
      zz_p::init(prime);
      long check = 0;
      for (auto& factor : CanZass(conv<zz_pX>(f))) check += factor.b * deg(factor.a) * deg(factor.a);
      return check;
    }));
  } else if (p == 2 && modulus == 0) {
    run<GF2X, GF2XModulus>(op, load<GF2X>(path, [](ZZ c) { return conv<GF2>(c); }), p);
  } else if (p == 2) {
    GF2E::init(digits<GF2X>(modulus));
    run<GF2EX, GF2EXModulus>(op, load<GF2EX>(path, [](ZZ c) { return conv<GF2E>(digits<GF2X>(c)); }), GF2E::cardinality());
  } else if (NumBits(p) > NTL_SP_NBITS) {
    if (ZZ_p::init(p); modulus == 0) {
      run<ZZ_pX, ZZ_pXModulus>(op, load<ZZ_pX>(path, [](ZZ c) { return conv<ZZ_p>(c); }), p);
    } else {
      ZZ_pE::init(digits<ZZ_pX>(modulus));
      run<ZZ_pEX, ZZ_pEXModulus>(op, load<ZZ_pEX>(path, [](ZZ c) { return conv<ZZ_pE>(digits<ZZ_pX>(c)); }), ZZ_pE::cardinality());
    }
  } else if (zz_p::init(conv<long>(p)); modulus == 0) {
    run<zz_pX, zz_pXModulus>(op, load<zz_pX>(path, [](ZZ c) { return conv<zz_p>(c); }), p);
  } else {
    zz_pE::init(digits<zz_pX>(modulus));
    run<zz_pEX, zz_pEXModulus>(op, load<zz_pEX>(path, [](ZZ c) { return conv<zz_pE>(digits<zz_pX>(c)); }), zz_pE::cardinality());
  }
}
