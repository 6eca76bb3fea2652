# Three reversible reactions, with rate laws typed as the paper prints them.
# Add --model collocation to see what 5 mm pellets would do.
format: 1
name: Steam reforming of methane, isothermal laboratory bed
source: Xu and Froment, AIChE J. 35, 88 (1989)

species:
  CH4: {}
  H2O: {}
  H2: {}
  CO: {}
  CO2: {}

kinetics:
  units: {rate: kmol/(kg*h), pressure: bar}
  define:
    activity: 1
    k1: activity * 4.225e15 * exp(-240100/(R*T))
    k2: activity * 1.955e6 * exp(-67130/(R*T))
    k3: activity * 1.020e15 * exp(-243900/(R*T))
    K_CO: 8.23e-5 * exp(70650/(R*T))
    K_H2: 6.12e-9 * exp(82900/(R*T))
    K_CH4: 6.65e-4 * exp(38280/(R*T))
    K_H2O: 1.77e5 * exp(-88680/(R*T))
    K1: exp(30.114 - 26830/T)
    K2: exp(4400/T - 4.036)
    sites: (1 + K_CO*p(CO) + K_H2*p(H2) + K_CH4*p(CH4) + K_H2O*p(H2O)/p(H2))^2
  reactions:
    - equation: CH4 + H2O <=> CO + 3 H2
      rate: k1 / p(H2)^2.5 * (p(CH4)*p(H2O) - p(H2)^3*p(CO)/K1) / sites
    - equation: CO + H2O <=> CO2 + H2
      rate: k2 / p(H2) * (p(CO)*p(H2O) - p(H2)*p(CO2)/K2) / sites
    - equation: CH4 + 2 H2O <=> CO2 + 4 H2
      rate: k3 / p(H2)^3.5 * (p(CH4)*p(H2O)^2 - p(H2)^4*p(CO2)/(K1*K2)) / sites

pellet:   # size, density and diffusivities are illustrative; the ideal model does not depend on them
  model: ideal
  shape: sphere
  diameter: 5 mm
  density: 2355 kg/m^3
  diffusivity: {H2: 3e-6 m^2/s, default: 1e-6 m^2/s}

bed:
  porosity: 0.4
  catalyst-mass: 0.2 g
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 848 K
  pressure: 10 bar
  flows: {CH4: 1 mol/h, H2O: 3 mol/h, H2: 1.25 mol/h}
