format: 1
family:
  id: renold-pinflex
  name: Renold Pinflex
  description: Pin and buffer coupling
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
uses:
  - facts/couplings/renold-pinflex
  - rules/renold/method
quantities:
  coupling.renold_number: {title: Renold's product number, type: text}
rules:
  - id: bush-may-limit-torque
    title: A taper bush may limit the torque
    source: {document: renold, at: p. 21}
    when: hub.kind == taper_bush
    effect: provisional
    advice: Renold warns that the bush may limit the torque, and gives no figure. Confirm that bush {hub.bush} carries {required_torque}.

  - id: order
    title: What to order, and from which edition
    source: {document: renold, at: p. 21}
    effect: order
    advice: With {coupling.design}, product number {coupling.renold_number} in Renold's catalogue of 06/2010.
