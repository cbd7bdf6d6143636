// Each kind of trouble in real lists, in other words and shapes than the files have.
import { describe, expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';

/** The substances and the unit, as in "a=1 b=2 mL". */
async function reading(text, options) {
  const { substances, unit } = await readTable(text, options);
  return [...substances.map(({ name, amount }) => `${name}=${Number(amount)}`), unit ?? []]
    .flat()
    .join(' ');
}
const reads = (cases) =>
  test.each(cases.map(([text, expected, options]) => [text, expected, options ?? {}]))(
    'reads %j',
    async (text, expected, options) => {
      expect(await reading(text, options)).toBe(expected);
    },
  );
const refuses = (cases) =>
  test.each(cases.map(([text, message, options]) => [text, message, options ?? {}]))(
    'refuses %j',
    async (text, message, options) => {
      await expect(readTable(text, options)).rejects.toThrow(message);
    },
  );

describe('units', () => {
  reads([
    ['a,2 L\nb,300 mL\nc,5 µL', 'a=2000000 b=300000 c=5 µL'],
    ['1 lb 4 oz flour\n2 lb sugar', 'flour=20 sugar=32 oz'],
    ['a,1.5 kilograms\nb,20 g', 'a=1500 b=20 g'],
    ['name,Volume (L)\na,3 mL\nb,1', 'a=3 b=1000 mL'],
    ['Aine;Yksikkö;Määrä\na;ml;500\nb;l;2,5', 'a=500 b=2500 ml'],
    ['Вещество;Кол-во;Ед.\na;500;мл\nb;2;л', 'a=500 b=2000 мл'],
    ['ml,500,a\nl,2,b', 'a=500 b=2000 ml'],
    ['Unit,name,amount\nml,a,500\nl,b,2', 'a=500 b=2000 ml'],
    ['name,Unit,Volume,Unit,Conc\na,mL,5,mM,50\nb,L,1,M,2', 'a=5 b=1000 mL'],
    ['name,Volume,Unit,Price\na,5,mL,9\nb,1,L,2', 'a=5 b=1000 mL'],
    ['name,Price,Unit,Volume\na,9,mL,5\nb,2,L,1', 'a=5 b=1000 mL'],
    ['name,Amount,Checked\na,5 g,KG\nb,1 g,ML', 'a=5 b=1 g'],
    ['name,Amount (g),Checked\na,5,PJ\nb,1,KG\nc,2,AM', 'a=5 b=1 c=2 g'],
    ['name,Amount,Initials\na,5,KG\nb,1,DL', 'a=5 b=1'],
    ['name,Volume (mL),In\na,5,mL\nb,1,L', 'a=5 b=1000 mL'],
    ['name,Amount,Unit\na,5,Milliliters (mL)\nb,1,litre(s)', 'a=5 b=1000 mL'],
    ['name,Grams\na,2 x 50\nb,"0,5 x 3"', 'a=100 b=1.5 Grams'],
    ['name,Volume (mL),Shelf\na,5,L\nb,1,R', 'a=5 b=1 mL'],
    ['name,Volume (mL),Container\na,5,vial\nb,1,tube', 'a=5 b=1 mL'],
    ['name,mL needed\na,5', 'a=5 mL'],
    ['name,volume_ul_left\na,5', 'a=5 ul'],
    ['name,volumeMl\na,5', 'a=5 Ml'],
    ['name,Volume/mL\na,5', 'a=5 mL'],
    ['name,Amount in L left\na,5', 'a=5 L'],
    ['name,Volume (mL) for 1 L\na,5', 'a=5 mL'],
    ['name,Amount for 1 L\na,5', 'a=5'],
    ['name,Volume (1000 L)\na,5', 'a=5 1000 L'],
    ['All volumes in mL\n\nname,amount\na,5', 'a=5 mL'],
    ['a,3 x 500 mL\nb,2×1 L', 'a=1500 b=2000 mL'],
    ['a,500 mL x 3', 'a=1500 mL'],
    ['name,Volume (cm^3)\na,5', 'a=5 cm3'],
    ['name,Amount (mmol)\na,5', 'a=5 mmol'],
    ['name,Volume (L),Bottles\na,2,1\nb,1,1', 'a=2 b=1 L'],
    ['name,Bottles,Total volume (L)\na,2,5', 'a=5 L'],
    ['name,Volume,Tube\na,200,1.5 mL tube', 'a=200'],
    ['name,Stock,Left\na,25 ng/µL,4', 'a=4'],
    ['name,Stock,Unit,Left\na,25,mM,4', 'a=4'],
    ['name,mg per mL,Left\na,25,4', 'a=4'],
    ['name,€/kg,Left\na,25,4', 'a=4'],
    ['name,Amount (g/L)\na,25', 'a=25 g/L', { amountColumn: 'B' }],
  ]);
  refuses([
    ['Nazwa;Ilość;Miara\na;5;ml\nb;3;fiolka\nc;1;worek', 'row 3: "b" has the unit "fiolka"'],
    ['name,Amount,UM\na,5,KG\nb,1,EA\nc,2,EA', 'has the unit "KG"'],
    ['name,Amount,Unit\na,5,ounce (fl oz)\nb,1,oz', '"ounce (fl oz)"'],
    ['name,Amount\na,5\nb,2 x 3', '"2 x 3", is not a number'],
    ['name,amount,unit\na,5,mL\nb,3,', 'row 3: "b" has no unit'],
    ['name,Amount (g/L)\na,25', '--amount-column'],
    ['name,Bags,Net (kg)\na,3,25', 'may count packs'],
    ['name,Volume (mL),No. of vials\na,500,3', 'may count packs'],
    ['name,Volume per bottle (mL),Stock\na,500,3', 'may count packs'],
    ['name,Qty\nEthanol 500 mL,3\nWater 2.5L,2', 'may count packs'],
    ['Stoff;Anzahl;Inhalt\na;3;500 mL', 'may count packs'],
  ]);
});

describe('totals', () => {
  reads([
    ['a,1\nb,2\nTotal,3', 'a=1 b=2'],
    ['a,1 L\nb,500 mL\nRazem,1.5 L', 'a=1000 b=500 mL'],
    ['a,1 L\nb,2 L\nTotal,3', 'a=1 b=2 L'],
    ['a,1\nb,2\nSubtotal,3\nc,4\nSubtotal,4\nGrand total,7', 'a=1 b=2 c=4'],
    ['a,1\nb,2\n\nc,4\nd,1\nTotal of buffers,5', 'a=1 b=2 c=4 d=1'],
    ['name,amount\nTotal,7\nAcids total,3\na,1\nb,2\nBases total,4\nc,4', 'a=1 b=2 c=4'],
    ['name,amount,price\na,1,5\nTotal,,5', 'a=1'],
    ['Group,name,amount\nS,a,1\nS,b,2\nTotal,S,3\nT,c,4', 'a=1 b=2 c=4'],
    ['a,1\nb,2\nAll,3', 'a=1 b=2'],
    ['Oils\na 1 L\nb 2 L\nTotal oil 3 L', 'a=1 b=2 L'],
    ['a,1\nSubtotal acids,1\nb,2', 'a=1 b=2'],
    ['a,1\nb,2\nSpirits,3\nc,4\nd,1\nMilks,5', 'a=1 b=2 Spirits=3 c=4 d=1 Milks=5'],
    ['a,2\n,2\nb,1', 'a=2 =2 b=1'],
    ['a,1\nb,2\nTotal RNA,3', 'a=1 b=2 Total RNA=3'],
    ['a,1\nTotal Quartz oil,5\nb,2', 'a=1 Total Quartz oil=5 b=2'],
    ['a,1\nb,2\nTotal,3', 'a=1 b=2 Total=3', { rows: '1-3' }],
  ]);
  refuses([
    ['a,1\nb,2\nAcids total,3\nc,2\nBases total,9', 'row 5: "Bases total" may be'],
    ['a,4.5\nb,3.3\nc,1.8\n,9.5', /^row 4: .* a total; give --rows 1-3 /],
  ]);
});

describe('rows', () => {
  const TWO = 'name,Volume (L)\na,1\nb,2\n\nLast year\nname,Volume (mL)\nc,300\nd,400';
  reads([
    [TWO, 'a=1 b=2 L', { rows: '2-3' }],
    [TWO, 'c=300 d=400 mL', { rows: '7-' }],
    [TWO, 'd=400 mL', { rows: '6, 8' }],
    ['Aine,Määrä\na,1\n\nMäärä,Aine\n2,b', 'b=2', { rows: '5' }],
    ['a,trace\nb,2\nc,3', 'c=3', { rows: '3' }],
    ['x,1\nname,amount\nb,2', 'b=2', { rows: '3' }],
    ['name,Volume (L),\n,2023,2024\na,5,1.5', 'a=1.5 L', { amountColumn: '2024' }],
    [',Volume (mL),\nname,Before,After\na,5,1.5', 'a=1.5 mL', { amountColumn: 'After' }],
    ['name,amount,\n,5,a remark\nb,2,', '=5 b=2'],
    ['Essential oils,\na,2\nb,1', 'a=2 b=1'],
    ['name,amount\na,2\n\nSignature:,____', 'a=2'],
    // Right above the header, the first row would be taken for it.
    ['Varasto,Helsinki\n\nAine,Määrä\na,1', 'a=1'],
    ['Stock,2000\nb,2', 'Stock=2000 b=2'],
    ['Owner,Lab 3\nAine,Määrä\na,1', 'a=1', { rows: '3' }],
  ]);
  refuses([
    [TWO, /row 6: a second table .*--rows 2-3 .*--rows 7-8 /],
    [TWO, 'is no list of rows', { rows: '3-2' }],
    [TWO, 'picks only blank rows', { rows: '4' }],
    ['Ethanol,trace\nWater,2', 'row 1: the amount of "Ethanol"'],
    ['Ethanol,Empty bottle\nWater,2', 'row 1: the amount of "Ethanol"'],
    ['Ethanol,dregs\nWater,2', 'row 1: the amount of "Ethanol"'],
    ['Aine,Määrä\nEtanoli,Vähän\nVesi,2', 'row 2: the amount of "Etanoli"'],
    ['Ethanol,half\nWater,2', 'row 1: the amount of "Ethanol"', { rows: '1-2' }],
    ['name,amount,unit,floor\na,1,g,2\nb,lots,g,G\nc,3,g,3', 'row 3: the amount of "b"'],
    ['name,amount,unit,floor\na,1,mg,2\nb,n/a,kg,G\nc,3,g,3', 'row 3: the amount of "b"'],
    ['name,amount,unit,floor\na,1,g,2\nb,,g,G\nc,3,g,3', 'row 3: the amount of "b"'],
    ['Oil,4\nGin,2,,5\nRum,1', 'row 2: this row has more cells'],
    ['name,amount,unit\na,1,g\nname,amount,unit\nc,3,g', 'row 3: a second table'],
    ['a,1\nb,2\n\nname,amount\nOil,3', 'row 1: "a" looks like a substance'],
    ['name,Volume (L),\n,2023,2024\na,5,1.5', /could be in column B.*2023.* or C/],
  ]);
});

describe('columns', () => {
  reads([
    ['No.,Vendor,Thing,Left\n1,Acme,a,5\n2,Acme,b,3', 'a=5 b=3'],
    ['Na,1\nMg,2\ncl,3', 'Na=1 Mg=2 cl=3'],
    ['G,1\nT,2', 'G=1 T=2'],
    ['a,x,1\ng,y,2', 'a=1 g=2'],
    ['Item,Description,Volume\n7,a,5\n2,b,3', 'a=5 b=3'],
    ['name,Volume,Mass\na,1,2', '=2', { ignoreColumns: 'A,volume' }],
    ['Name,2024\na,5', 'a=5'],
    ['- a: 1 L\n2. b 2 L', 'a=1 b=2 L'],
    ['1,a,5\n2,b,3\n3,c,1', 'a=5 b=3 c=1'],
    ['Sample,Note,Volume\n1,cloudy,5\n2,clear,3', '1=5 2=3'],
    ['Sample,Description,Volume\n101,x,5\n205,y,3', '101=5 205=3'],
    ['name,Volume,,name,Volume\na,1,,b,2', 'b=2', { amountColumn: 'E' }],
    ['name,Qty,Size,Total\na,3,500 mL,1.5 L\nb,1,2 L,2 L', 'a=1.5 b=2 L'],
    ['name,Left,Min (L),Max (L)\na,3 L,1,9', 'a=3 L'],
    ['Aine,Määrä,Min qty\na,3,1', 'a=3'],
    ['Item,Weight (kg),Rate,Amount\na,50,42,2100', 'a=50 kg'],
    ['name,Cans,Can size (L),Left (L)\na,3,2.5,7\nb,2,1,2', 'a=7 b=2 L'],
    ['Item,Cans,Size (L),Total\na,3,2.5,7.5', 'a=7.5 L'],
    ['Item,Volume (L),Net,VAT,Gross\na,10,5.5,1.1,6.6', 'a=10 L'],
    ['When,Stuff,kg\nMar 3,a,25\n4 Mar 2024,b,12', 'a=25 b=12 kg'],
    ['When,kg\n9:15,25\n9:40,12', '9:15=25 9:40=12 kg'],
    ['Time,Your name,What?,Litres\n9:15,A,Rape,4\n9:40,B,Olive,3', 'Rape=4 Olive=3 Litres'],
    ['Beer,Batch size (L),IBU\na,21,35', 'a=21 L'],
    ['Beer,Batch volume,IBU\na,21,35', 'a=21'],
    ['Wine,Barrels,Litres\na,4,900', 'a=900 Litres'],
    ['501,a,2 L\n733,b,5 L', 'a=2 b=5 L'],
    // A unit does not make an amount of a price, a concentration or a threshold.
    ['name,Price (kg),Stock\na,3.2,40', 'a=40'],
    ['name,Volume,Conc (mg)\na,500,3', 'a=500'],
    ['name,Capacity (L),Qty\na,50,30', 'a=30'],
    ['name,Quantity,Reserved quantity,Unit\na,3,1,kg\nb,200,0,g', 'a=3000 b=200 g'],
    ['itemName,itemAmount,itemAmountUnit,itemSheet\na,5,g,1\nb,3,g,0', 'a=5 b=3 g'],
    ['name,Location,Unit,Unrestricted\na,1001,L,250', 'a=250 L'],
    ['name,Minimum volume (mL)\na,5', 'a=5 mL'],
    ['name,Yield after 30 min (g)\na,5', 'a=5 g'],
    ['Tank,Beer,Volume\nT1,Ale,5\nT2,Ale,3', 'T1=5 T2=3'],
  ]);
  refuses([
    ['Item,Description\n1,a\n2,b', 'found no amounts'],
    ['name,Price,Reorder level (kg)\na,2,40', 'found no amounts'],
    ['name,Min qty\na,40', 'found no amounts'],
    ['Wine,Red,White\nLitres,140,85', /^row 1: the table is sideways[^-]*$/],
    ['Item,Stock,Soup\nVolume (L),2,3\nPrice,9,8', /^row 1: the table is sideways[^-]*$/],
    ['Gin,Rum,Port\n2,3,4', /^row 1: the table is sideways[^-]*$/],
    ['Name,May,June\nWater (L),2,3', 'the amounts could be'],
    ['name,Volume (L),Bottles\na,5,3', /may count packs.*--amount-column B \("Volume \(L\)"\)$/],
    ['name,Bottles,Litres\na,12,6', /may count packs.*--amount-column C/],
    ['name,Size (mL),Remaining\na,500,3', 'may count packs'],
    ['name,Weight (kg),Balance\na,50,1200.5', /give --amount-column C .* or --amount-column B/],
    ['Aine,Aluksi (l),Meni (l),Jäi (l)\na,5,2,3', 'the amounts could be in column B'],
    ['Cow,AM (L),PM (L),Total (L)\na,12,10,22', 'give --amount-column D'],
    [
      'Aine,Kpl,Koko\na,3,500 mL\nb,12,1 L',
      /may count packs.*--count-column B .*--amount-column C/,
    ],
  ]);
});

describe('numbers', () => {
  reads([
    ['a,1/2\nb,1 1/2\nc,½\nd,1½\ne,2 ¼', 'a=0.5 b=1.5 c=0.5 d=1.5 e=2.25'],
    ['Flour 1 1/2 kg\nSalt ½ kg', 'Flour=1.5 Salt=0.5 kg'],
    ['a,2/3', 'a=0.666666666'],
    [
      'a,0.09999999999999432\nb,1100.0000000000002\nc,9007199254740991',
      'a=0.1 b=1100 c=9007199254740991',
    ],
    ['Ethanol 1,5\nWater 2,25', 'Ethanol=1.5 Water=2.25', { decimal: ',' }],
    ['PEG 400,5\nTween 20,3', 'PEG 400=5 Tween 20=3', { decimal: '.' }],
    ['Ethanol 1,5\nWater 2', 'Ethanol=1.5 Water=2'],
    ['Water: 1\nWater: 2', 'Water=1 Water=2'],
    ['Sample 1,5\nSample 2,7', 'Sample 1=5 Sample 2=7'],
    ['name,amount\nPEG 400,5', 'PEG 400=5'],
    ['PEG 400,5\nWater,3', 'PEG 400=5 Water=3'],
    ['Tween 20,3.5', 'Tween 20=3.5'],
    [
      'Ethanol, 70%    1.5\n1,2-propanediol  2\nWater  3',
      'Ethanol, 70%=1.5 1,2-propanediol=2 Water=3',
    ],
  ]);
  refuses([
    [
      'Tween 20 500 mL\nWater 2 L',
      'row 1: the amount in "Tween 20 500 mL" could be 500 mL or 20500 mL',
    ],
    ['a,1,5\nb,2,25', '--amount-column'],
    ['1,5\n2,3\n3,75', '--decimal comma'],
    ['Sample 1\nSample 2', /numbered names[^-]*$/],
    ['name,amount\na,12/2024', 'may be a date or a dilution'],
  ]);
});

describe('typed lines', () => {
  reads([
    ['Water 1.5 L cold\nOil: 2 L - keep dark', 'Water (cold)=1.5 Oil (keep dark)=2 L'],
    ['Water 1.5 (cold)\nOil 2', 'Water (cold)=1.5 Oil=2'],
    ['Water   1.5 L (cold)\nOil     2 L', 'Water (cold)=1.5 Oil=2 L'],
    ['• 500 g of flour\n2. 2 kg: sugar', 'flour=500 sugar=2000 g'],
    ['Gin\u00a01\u00a0500\u00a0mL', 'Gin=1500 mL'],
    ['Syrup 2 x 1 L\nWater 1 000 mL', 'Syrup=2000 Water=1000 mL'],
    ['10x PBS 1 L\n5 M NaCl 2 L\nAmp 100 mg/mL 3 L', '10x PBS=1 5 M NaCl=2 Amp 100 mg/mL=3 L'],
    ['Falcon 50 mL: 1 L\n50 mL Falcon: 2 L', 'Falcon 50 mL=1 50 mL Falcon=2 L'],
    ['Falcon 50 mL 30\nWater 100', 'Falcon 50 mL=30 Water=100'],
    ['Water - 1 L\nPEG 400 - 500 L', 'Water=1 PEG 400=500 L'],
    ['Vat 1 - 3 L\nVat 2 - 5 L', 'Vat 1=3 Vat 2=5 L'],
    ['Week 12 (draft)\nWater 1\nOil 2', 'Water=1 Oil=2'],
    ['Punch (makes 20 L)\nWater 1 L', 'Water=1 L'],
    ['Oil 1 L\nGin 2: 3 L\nRum 5 L', 'Oil=1 Gin 2=3 Rum=5 L'],
    ['Oil 2 L!\nGin 1 L | cellar\nRum 4 L 👍', 'Oil (!)=2 Gin (cellar)=1 Rum (👍)=4 L'],
    ['Oil, 2 L\nGin, 1 L (cold)', 'Oil=2 Gin (cold)=1 L'],
    ['Oil, 2 L, shed\nGin, 1 L, cellar', 'Oil=2 Gin=1 L'],
    ['・醤油 2 L\n・米酢 1 L', '醤油=2 米酢=1 L'],
    ['name,amount\nOil,approx. 2 L\nGin,~1 L', 'Oil=2 Gin=1 L'],
    ['Ca 40 g\nZn 2 g', 'Ca=40 Zn=2 g'],
    // A unit before its number, and labels that only look like one.
    ['Farina g 500\nMele: Kg 2 (rosse)', 'Farina=500 Mele (rosse)=2000 g'],
    ['kg 2 mele\ngr. 500 di farina', 'mele=2000 farina=500 gr'],
    ['Farina;gr. 500\nMele;kg 2', 'Farina=500 Mele=2000 gr'],
    ['Tank L 20\nTank R 30', 'Tank L=20 Tank R=30'],
    ['Hive f 5\nHive g 12\nHive h 4', 'Hive f=5 Hive g=12 Hive h=4'],
    ['Cup 1;200\nCup 2;150', 'Cup 1=200 Cup 2=150'],
    ['Sample ID Volume (mL)\nA1 2\nA2 3', 'A1=2 A2=3 mL'],
    ['Oil 2 L + 500 mL', 'Oil 2 L +=500 mL', { nameColumn: 'A' }],
  ]);
  refuses([
    ['Oil 1 L\nGin 2 to 3 L', 'row 2: cannot tell whether "2 to" is part'],
    ['Gin 2 - 3 L\nRum 1 - 2 L', /row 1: .*"2" is part.* put a colon/],
    ['Oil - 1 L\nGin - 2 - 3 L', /row 2: .*"2" is part/],
    ['Oil 1 L\nGin 2 L - 3 L', /row 2: .*"2 L" is part/],
    ['Oil 1 L\nGin 12, 5 L\nRum 4 L', /row 2: .*"12" is part/],
    ['19 L Lager\n12. 5 L Porter\n4 L Perry', /row 2: .*"12." is part/],
    ['Oil 2 L\nRum 4 L\nGin 1 L 500', /^row 3: .*no unit/],
    ['Oil: 1 L\n2 x Syrup: 1 L', /row 2: .*"2 x" is part/],
    ['Oil 1 L\n2x Syrup 1 L', /row 2: .*"2x" is part/],
    ['Syrup 1 L (3 bottles)', /row 1: .*"3 bottles" is part/],
    ['Syrup 1 L each', /row 1: .*"each" is part/],
    ['1 kg 400 g flour', /row 1: .*"400 g" is part/],
    ['- 5-7 lemons\n- 300 ml gin', 'row 1: found no amount in "- 5-7 lemons"'],
  ]);
});

describe('the pattern of a typed list', () => {
  reads([
    ['Fridge 1\nMilk 2 L\n\nFridge 2\nGin 1 L\nRum 4 L', 'Milk=2 Gin=1 Rum=4 L'],
    ['Shelf 2\n- Oil: 2 L\nCold room\n- Gin: 1 L\nThanks', 'Oil=2 Gin=1 L'],
    ['Oil 2 L\nKitchen:\nGin 1 L', 'Oil=2 Gin=1 L'],
    ['Pickup 14/02\nOil 2 L\nGin 1 L\n\nAny questions, call ext. 204', 'Oil=2 Gin=1 L'],
    ['To be decanted by 5 pm\nOil 2 L\nGin 1 L', 'Oil=2 Gin=1 L'],
    ['1,2-propanediol 2 L\n1. Juice, apple 1 L', '1,2-propanediol=2 Juice, apple=1 L'],
    ['0.5   Tris pH 7.4\n2   Oil', 'Tris pH 7.4=0.5 Oil=2'],
    ['Oil 2 L\nGin 1 L\nRum (4 L)', 'Oil=2 Gin=1 Rum=4 L'],
    ['Wheat 2020\nBarley 2400', 'Wheat=2020 Barley=2400'],
    ['Oil 2 L\nGin 1 L\nThe last of the rum 4 L.', 'Oil=2 Gin=1 The last of the rum=4 L'],
    ['Hello\n\nOil 2 L\n\nGin 1 L', 'Oil=2 Gin=1 L'],
    ['Oil 2 L,\nGin 1 L;\nRum 4 L', 'Oil=2 Gin=1 Rum=4 L'],
    ['☐ 2 kg de harina\n☐ 1 kg de sal', 'harina=2 sal=1 kg'],
    ['1. Oil, 2 L\n2. Gin, 1 L', 'Oil=2 Gin=1 L'],
    ['Oil 2    L\nGin 12   L', 'Oil=2 Gin=12 L'],
    ['Oil ... 2 L\nGin.....1 L\nRum -> 4 L', 'Oil=2 Gin=1 Rum=4 L'],
    ['a) **Oil**    2 L\nb) [Gin](gin.md) 1 L', 'Oil=2 Gin=1 L'],
    ['500 g  flour\n2 kg sugar', 'flour=500 sugar=2000 g'],
    ['- Oil, 2 L\n- Gin, 1 L', 'Oil=2 Gin=1 L'],
    ['Oil : 2,5 L\nGin : 1,5 L', 'Oil=2.5 Gin=1.5 L'],
    ['Oil - approx. 2 L\nGin ~1 L', 'Oil (approx.)=2 Gin (~)=1 L'],
    ['Salt 1/20 kg\nFlour 2 kg', 'Salt=0.05 Flour=2 kg'],
    ['乙醇（无水）：２ L', '乙醇（无水）=2 L'],
    ['Wash 1 450 ml\nWash 2 80 ml', 'Wash 1=450 Wash 2=80 ml'],
    ['Wash 1 450 ml', 'Wash=1450 ml', { thousands: 'space' }],
    ['Wash 1 450 ml', 'Wash 1=450 ml', { thousands: 'none' }],
    ['Wash 1 450 ml', 'Wash 1=450 ml', { nameColumn: 'A' }],
    ['2 750ml bottles gin', 'bottles gin=1500 ml', { thousands: 'none' }],
    ['Harvest 2025\nOil 2 L', 'Harvest=2025', { rows: '1' }],
  ]);
  refuses([
    ['1 200 L Riesling', 'could be 1200 L or 1 x 200 L', { nameColumn: 'A' }],
    ['Plate wash 2-3 L\nOil 2 L', 'row 1: found no amount'],
    ['Oil 2 L\nGin 2O L', /^row 2: .*"O L"/],
    ['Oil, 2 L\nGin, two litres', 'row 2: the amount of "Gin"'],
    ['Oil 2 L\nGin 2-3 L\nRum 1 L', /^row 2: (?!.*--rows)/],
    ['Oil 2 L\nGin\nRum 1 L', /^row 2: .*--rows 1,3/],
    ['Oil one litre\nGin 1 L', 'row 1: found no amount'],
    ['Wash 1 450 ml\nWash 2 300 ml', 'give --thousands none'],
    ['Diesel 1 450 L\nPetrol 300 L', 'give --thousands space'],
    ['Pear 15\nOil 2 L\nGin 1 L', 'has no unit'],
    ['Oil 2 L\n\nPear\n\nGin 1 L', 'row 3: found no amount in "Pear"'],
    ['Oil: 2 L\nPear:\nGin: 1 L', 'row 2: found no amount in "Pear:"'],
    ['- Pear\n- Oil 2 L', 'row 1: found no amount in "- Pear"'],
    ['Oil 2 L\nGin 750 ml bottles', 'whether "bottles" is part of the amount'],
  ]);

  test.each(['Oil 2 L\nPear\nGin 1 L', 'Oil\nGin', 'Oil 2 L\nGin  1 L  5 L', 'Oil 2 L\nGin 1 L'])(
    'nothing that is said of %j speaks of cells or columns',
    async (text) => {
      const said = await readTable(text).then(({ notes }) => notes.join(), String);
      expect(said).not.toMatch(/cell|[^-]column/);
    },
  );
});

describe('a list on one line', () => {
  reads([
    ['Need: milk 2 L, cream 1 L and whey 1.5 L.', 'milk=2 cream=1 whey=1.5 L'],
    ['For today\n3 L oil, 2 L gin\nthanks', 'oil=3 gin=2 L'],
    ['Öl: 3,5 l; Saft: 1,5 l', 'Öl=3.5 Saft=1.5 l'],
    ['We have 3 L oil and 2 L of gin.', 'oil=3 gin=2 L'],
    [
      'oil 2 L, gin 1 000 mL and rum 3 L'.replaceAll(' ', '\u00a0'),
      'oil=2000 gin=1000 rum=3000 mL',
    ],
    ['oil 2 L,gin 1 L', 'oil=2 gin=1 L'],
    ['Water 1.5, Gin 2, Oil 1', 'Water=1.5 Gin=2 Oil=1'],
    ['酱油 2升，米醋 1升', '酱油=2 米醋=1 升'],
    ['oil 2 L, gin 1 L, rum 4 L', 'oil=2 rum=4 L', { rows: '1,3' }],
    // Each of these is one substance.
    ['Oil,25 L,shelf 3', 'Oil=25 L'],
    ['Pale malt 2 lb, 8 oz', 'Pale malt=40 oz'],
    ['Tween 20, 2 L', 'Tween 20=2 L'],
    ['Beef jus 2 L, frozen', 'Beef jus (frozen)=2 L'],
    ['2 kg salt and pepper', 'salt and pepper=2 kg'],
    ['Name,Shelf,Volume\nTween 20,Shelf 3,2', 'Tween 20=2'],
    ['Name,Volume,Shelf\nTween 20,2,Shelf 3', 'Tween 20=2'],
    ['Name;Volume;Shelf\nTween 20; 2 L; Shelf 3', 'Tween 20=2 L'],
  ]);
  refuses([['oil 2 L, pear, gin 1 L', 'row 2: found no amount in "pear"']]);
});

describe('marks that may or may not set cells apart', () => {
  reads([
    ['Gin, 2 L; Rum, 3 L;', 'Gin=2 Rum=3 L'],
    ['Gin, 2 L, in a 5 L can\nRum, 3 L, top shelf', 'Gin=2 Rum=3 L'],
    ['Ethanol, 70%;2 L', 'Ethanol, 70%=2 L'],
    ['Oil 4 L\nGin\t2 L\nRum 1 L', 'Oil=4 Gin=2 Rum=1 L'],
    ['name\tShelf\tkg\na\tx\t1\n500 g of oats\nb\ty\t2', 'a=1000 oats=500 b=2000 g'],
    ['Gin 2 L\nMead, about 4 L', 'Gin=2 Mead (about)=4 L'],
    ['Report 2024\nRoom 12\nPage 1\nShelf 3\nName;Litres\nOil;2', 'Oil=2 Litres'],
    ['Gin: 2\nPort: 5, sealed', 'Gin=2 Port (sealed)=5'],
    ['Name  Shelf  Owner  Lot  Litres\nOil   top    lab    x    2', 'Oil=2 Litres'],
    ['1,4-Dioxane, 75 g', '1,4-Dioxane=75 g'],
    [
      'Name,Grams\nN,N-Dimethylaniline,5\n1,2,4-Triazole,3',
      'N,N-Dimethylaniline=5 1,2,4-Triazole=3 Grams',
    ],
    ['1,2-Propanol,5 g\n2,Acetone,3 g', '2-Propanol=5 Acetone=3 g'],
    ['Rum,2,3-year\nPort,5,9-year', 'Rum=2 Port=5'],
    ['"Ocean" blue,2\n"Red, ""dark"" one",3', '"Ocean" blue=2 Red, "dark" one=3'],
  ]);
  refuses([
    ['Oil 4 L\nGin 2;5 L\nRum 1 L', /^row 2: found no amount/],
    ['name\tkg\na\t1\n3 x oats 4 kg', /^row 3: .* is blank/],
    ['name\tAmount\nFalcon 15 mL\t1\nFalcon 50 mL', /^row 3: .* is blank/],
    ['Gin, 2 L; Rum, 3 L\nPort, 4 L; Ale, 5 L', /^row 1: cannot tell whether "2 L" is part/],
    ['Oil 4 L\nGin 2..5 L\nRum 1 L', /^row 2: cannot tell whether "2" is part/],
    ['Oil ... 4 L\nGin ... 2..5 L\nRum ... 1 L', /^row 2: cannot tell whether "2" is part/],
    ['Oil: 4 L\nGin: 2,,5 L\nRum: 1 L', /^row 2: cannot tell whether "2," is part/],
    ['Red,1\n"Ocean, deep" blue,2', 'row 2: a quote is not closed at the end of its cell'],
  ]);
});

describe('the audit', () => {
  const HEAD = 'Name,Volume (L)\n';
  reads([
    [`${HEAD}Water,1\nOil,2\nGin,3`, 'Water=1 Oil=2 Gin=3 L'],
    [`${HEAD}Water,1\nOil,2\n\nPlate wash,5\nBatch 7,4`, 'Water=1 Oil=2 Plate wash=5 Batch 7=4 L'],
    [`${HEAD}Water,1\nOil,2\nAcids total,3\nGin,4`, 'Water=1 Oil=2 Gin=4 L'],
    [`${HEAD}S1,1\nS2,2\nS3,4\nS4,7`, 'S1=1 S2=2 S3=4 S4=7 L'],
    [`${HEAD}Water,1,a side note`, 'Water=1 L'],
    [`${HEAD}Water,1\n\nVolume (mL),Name\n200,Oil`, 'Water=1000 Oil=200 mL', { rows: '2,5' }],
    [`${HEAD}Water,1\nSmall ones (mL)\nOil,200`, 'Water=1000 Oil=200 mL', { rows: '2,4' }],
    ['Name,Volume\nWater,1\n\nAll in mL', 'Water=1 mL', { rows: '2' }],
    ['Water (L),2\nOil (mL),200', 'Water (L)=2000 Oil (mL)=200 mL'],
    ['Volumes to pool\n1,Water,5\n2,Oil,4\n3,Gin,8', 'Water=5 Oil=4 Gin=8'],
    ['Batch,42\nThing,Left\nWater,1', 'Water=1'],
    ['Name,Volume (approx)\nWater,1', 'Water=1'],
    ['Name,Volume (Msl)\nWater,1', 'Water=1', { amountColumn: 'B' }],
    ['Name,Volume in thousands of litres\nWater,1', 'Water=1 thousands of litres'],
    ['Name,Barrels\nWater,1', 'Water=1 Barrels'],
    ['Name,Lot,Volume\nWater,A,1\nWater,B,2', 'Water=1 Water=2'],
  ]);
  refuses([
    [
      `${HEAD}Water,1\nOil,2\nTotal needed,3\nJug,2`,
      'row 5: "Jug" looks like a substance, but stands below',
    ],
    [`${HEAD}Water,1\n\nName,Lot,Volume (mL)\nOil,x,200`, 'row 4: a second table starts here'],
    ['a,1 L\nb,500 mL\nTotal,1.5 L\nJug,2 L', 'stands below the total in row 3'],
    // A heading can be another column's letter.
    ['Name,C,B\nWater,1,2', '--amount-column 2 ("C"), or --amount-column 3 ("B")'],
  ]);
});

test.each([
  ['a,0\nb,1', 'the amount is 0 in row 1'],
  ['"a\nb",1', 'a cell runs over several lines in row 1'],
  ['a,1\nb,2\nTotal,3', 'left out row 3 ("Total") as a total'],
  ['a,1\nb,2\n\nc,1', 'read 3 substances, 4 in all, from rows 1-2,4'],
  ['a,1 L\nb,5 mL', 'converted "L" and "mL"'],
  ['a,0.30000000000000004', /rounded .* row 1 is read as 0.3$/m],
  ['a,1/3', /rounded .* row 1 is read as 0.333333333$/m],
  ['name,amount,note\na,1,\n,,x', 'left out row 3 ("x")'],
])('the notes on %j say %s', async (text, note) => {
  expect((await readTable(text)).notes.join('\n')).toMatch(note);
});

describe('a column headed as names is the names, though it repeats', () => {
  reads([
    ['Bottle,Chemical name,Volume\nW-01,Acetone,1\nW-02,Acetone,2', 'Acetone=1 Acetone=2'],
    ['Sample name,Chemical name,Volume\nS1,Lye,1\nS2,Lye,2\nS3,Gin,4', 'Lye=1 Lye=2 Gin=4'],
    ['Item,Chemical name,Volume\nW-01,Lye,1\nW-02,Lye,2\nW-03,Gin,4', 'Lye=1 Lye=2 Gin=4'],
    ['chemMaterial,chemName,Volume\nAcid,Nitric,1\nAcid,Acetic,2', 'Nitric=1 Acetic=2'],
    ['Material text,Plant name,Volume\nGin,North,1\nRum,North,2', 'Gin=1 Rum=2'],
    // These headings only have a word for names in them.
    ['Sample,Sample type,Volume\nS1,Blood,1\nS2,Urine,2', 'S1=1 S2=2'],
    ['Item,Customer name,Volume\nA1,Acme,1\nA2,Acme,2', 'A1=1 A2=2'],
  ]);
});

test('locants in quotes say nothing of a comma far below them', async () => {
  const rows = ['Shelf,Name,Grams', '3,"1,4-Dioxane",5', ...Array(300).fill('3,Salt,7')];
  const { substances } = await readTable([...rows, '1,2-Propanol,9'].join('\n'));
  expect(substances.at(-1)).toMatchObject({ name: '2-Propanol', amount: '9' });
});
