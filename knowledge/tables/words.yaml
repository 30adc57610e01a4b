# Words in the headings of supply and use tables. They are matched as whole words, whatever their case and the
# punctuation between them. A * at the end stands for any ending.
total: [total*, totaal, totaux, sum, suma, soma, summe, insgesamt, ukupno, razem, celkem, jumlah, toplam, всего, итого, 合计, 合計]
output: [output, outputs, production, producci*, produção, producao, produzione, produktionswert, выпуск]
inputs: [input*, intermedi*, intermédi*, insumo*, vorleistung*]
imports: [import*, einfuhr*, импорт]
gdp: [gdp, pib, bip, pil, bbp, ввп, gross domestic product, producto interno bruto, producto interior bruto, produto interno bruto,
      produit intérieur brut]

# Any one of these in a title or heading shows a table to be of supply, use or input and output.
supply-and-use:
  [supply and use, supply use, supply table*, use table*, make table*, make matrix, input output, inputs outputs, supply of products,
   supply of commodities, use of commodities, make of commodities, intermediate consumption, intermediate demand, intermediate use*,
   total intermediate, final demand, final use*, total supply, basic price*, purchasers price*, purchaser price*,
   oferta total, oferta de produc*, oferta y utiliza*, insumo produ*, consumo intermedi*, demanda final, precios básicos, preço básico,
   ressources emplois, ressources et emplois, entrées sorties, consommation* intermédiaire*, prix de base,
   aufkommenstabelle, verwendungstabelle, herstellungspreis*, затраты выпуск, 投入产出, cpa]
