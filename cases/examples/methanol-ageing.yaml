# The tube of methanol-pellets, whose copper sinters while the boiling water is raised to make up for it.
# The decay law is of accelerated tests in a laboratory, and a plant's catalyst lasts much longer.
# Try: thiele transient methanol-ageing.yaml --time '8000 h'
#        --hold 'outlet.flows.CH3OH=0.03 mol/s' --vary 'bed.wall.temperature=490 K..520 K'
format: 1
name: An ageing methanol tube
source: Kinetics of Vanden Bussche and Froment (1996); decay of Fichtl et al. (2015)

species:
  CO: {molar-mass: 28.010 g/mol}
  CO2: {molar-mass: 44.009 g/mol}
  H2: {molar-mass: 2.016 g/mol}
  H2O: {molar-mass: 18.015 g/mol}
  CH3OH: {molar-mass: 32.042 g/mol}
  N2: {molar-mass: 28.014 g/mol}

kinetics:
  units: {rate: mol/(kg*s), pressure: bar}
  define:
    K1: 10^(3066/T - 10.592)
    Kw: 10^(2073/T - 2.029)
    sites: 1 + 3453.38 * p(H2O)/p(H2) + 0.499 * exp(17197/(R*T)) * sqrt(p(H2)) + 6.62e-11 * exp(124119/(R*T)) * p(H2O)
  ageing:
    # Third order, with 4.95e-4/h at 523 K and 9.34e-4/h at 553 K
    a: {start: 1, rate: -4.95e-4 * (9.34/4.95)^((1/523 - 1/T) / (1/523 - 1/553)) * a^3, per: h}
  reactions:
    - equation: CO2 + 3 H2 <=> CH3OH + H2O
      rate: a * 1.07 * exp(36696/(R*T)) * (p(CO2)*p(H2) - p(H2O)*p(CH3OH)/(K1*p(H2)^2)) / sites^3
      enthalpy: -58.7 kJ/mol
    - equation: CO2 + H2 <=> CO + H2O
      rate: a * 1.22e10 * exp(-94765/(R*T)) * (p(CO2) - Kw*p(H2O)*p(CO)/p(H2)) / sites
      enthalpy: 39.6 kJ/mol

pellet:
  shape: sphere
  diameter: 6 mm
  density: 1775 kg/m^3
  diffusivity: {H2: 6e-7 m^2/s, default: 1.8e-7 m^2/s}
  conductivity: 0.4 W/(m*K)

gas:
  heat-capacity: 3.6 kJ/(kg*K)
  viscosity: 1.7e-5 Pa*s

bed:
  diameter: 40 mm
  length: 3 m
  porosity: 0.38
  energy: wall
  wall: {temperature: 515 K, heat-transfer: 600 W/(m^2*K)}
  pressure-drop: ergun

feed:
  temperature: 498 K
  pressure: 70 bar
  flows: {CO: 0.066 mol/s, CO2: 0.092 mol/s, H2: 0.815 mol/s, H2O: 0.001 mol/s, CH3OH: 0.004 mol/s, N2: 0.096 mol/s}
