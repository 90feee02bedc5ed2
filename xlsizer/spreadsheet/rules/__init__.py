"""Excel's rules, where the calculation engine has others: each corrects a call or refuses it."""
