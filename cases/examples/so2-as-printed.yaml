# One cooled tube of an SO2 converter, typed with no conversion by hand: the formulas are in
# degrees Rankine, the rate is held constant up to 5 % conversion, and the tube has a section.
# The book computes the pressure drop; 0.6 atm is a round figure near its result.
format: 1
name: Oxidation of SO2 in a cooled tube, as printed
source: Fogler, Elements of Chemical Reaction Engineering, 3rd ed., Example 8-10, with Eklund's kinetics

species:
  SO2:
    heat-capacity: {formula: 7.208 + 5.633e-3*T - 1.343e-6*T^2, unit: Btu/(lbmol degR), temperature: degR}
  O2:
    heat-capacity: {formula: 5.731 + 2.323e-3*T - 4.886e-7*T^2, unit: Btu/(lbmol degR), temperature: degR}
  SO3:
    heat-capacity: {formula: 8.511 + 9.517e-3*T - 2.325e-6*T^2, unit: Btu/(lbmol degR), temperature: degR}
  N2:
    heat-capacity: {formula: 6.248 + 8.778e-4*T - 2.13e-8*T^2, unit: Btu/(lbmol degR), temperature: degR}

kinetics:
  units: {rate: lbmol/(lb_cat h), pressure: atm, temperature: degR}
  define:
    k: 3600 * exp(912.8 - 176008/T - 110.1*ln(T))
    Kp: exp(42311/(1.987*T) - 11.24)
  reactions:
    - equation: SO2 + 0.5 O2 <=> SO3
      # Eklund's law is infinite with no SO3, so the first 5 % run at its value there.
      rate: >
        if(conversion(SO2) <= 0.05,
           k * (0.848 - 0.012/Kp^2),
           k * sqrt(p(SO2)/p(SO3)) * (p(O2) - (p(SO3)/(p(SO2)*Kp))^2))
      enthalpy:
        formula: -42471 - 1.563*(T - 1260) + 1.36e-3*(T^2 - 1260^2) - 2.459e-7*(T^3 - 1260^3)
        unit: Btu/lbmol

pellet:
  model: ideal   # the rate was measured on whole pellets

bed:
  area: 0.0422 ft^2
  catalyst-mass: 28.54 lb
  density: 33.8 lb/ft^3
  porosity: 0.45
  energy: wall
  wall:
    temperature: 1264.67 degR
    heat-transfer: 10 Btu/(h ft^2 degR)
  pressure-drop: 0.6 atm

feed:
  temperature: 1400 degR
  pressure: 2 atm
  flows:
    SO2: 0.188 lbmol/h
    O2: 0.17108 lbmol/h
    N2: 1.34796 lbmol/h
